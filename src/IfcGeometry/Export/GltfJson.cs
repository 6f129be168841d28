using System.Text.Json;

namespace IfcCodegen.Geometry.Export;

internal static class GltfJson
{
    /// <summary>Writes an array of objects, or nothing where there is none, since glTF allows no empty array.</summary>
    public static void WriteObjects<T>(
        this Utf8JsonWriter json,
        string name,
        IReadOnlyCollection<T> items,
        Action<T> writeProperties
    )
    {
        if (items.Count == 0)
        {
            return;
        }

        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteNumbers(this Utf8JsonWriter json, string name, ReadOnlySpan<double> numbers)
    {
        json.WriteStartArray(name);
        json.WriteNumberValues(numbers);
        json.WriteEndArray();
    }

    public static void WriteNumberValues(this Utf8JsonWriter json, ReadOnlySpan<double> numbers)
    {
        foreach (double number in numbers)
        {
            // Adding zero turns a negative zero into a plain one.
            json.WriteRealValue(number + 0);
        }
    }
}
