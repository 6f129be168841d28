using System.Text.Json;

namespace IfcCodegen.CompilerServices;

/// <summary>A value as a JSON number, string, boolean or array, without its type.</summary>
internal static class PlainJson
{
    public static StepValue Read(ref Utf8JsonReader reader) =>
        reader.TokenType switch
        {
            JsonTokenType.Null => default(StepValue),
            JsonTokenType.True or JsonTokenType.False => reader.GetBoolean(),
            JsonTokenType.String => reader.GetString(),
            JsonTokenType.Number when reader.TryGetInt64(out long whole) => whole,
            JsonTokenType.Number => Operators.Real(reader.GetReal()),
            JsonTokenType.StartArray => ReadArray(ref reader),
            _ => throw new JsonException("The JSON has an object where a plain value belongs."),
        };

    private static StepValue ReadArray(ref Utf8JsonReader reader)
    {
        var elements = new List<StepValue>();
        reader.Read();
        while (reader.TokenType != JsonTokenType.EndArray)
        {
            elements.Add(Read(ref reader));
            reader.Read();
        }

        return StepValue.FromElements(elements);
    }

    public static void Write(Utf8JsonWriter writer, in StepValue value, bool quotesNumbers)
    {
        switch (value.Kind)
        {
            case StepValueKind.Unset:
                writer.WriteNullValue();
                break;
            case StepValueKind.Integer when !quotesNumbers:
                writer.WriteNumberValue(value.Integer);
                break;
            case StepValueKind.Real when !quotesNumbers:
                writer.WriteRealValue(value.Number);
                break;
            case StepValueKind.Logical when !value.Truth.IsUnknown:
                writer.WriteBooleanValue(value.Truth.IsTrue);
                break;
            case StepValueKind.Aggregate:
                writer.WriteStartArray();
                for (int i = 0; i < value.Length; i++)
                {
                    Write(writer, value.ElementAt(i), quotesNumbers);
                }

                writer.WriteEndArray();
                break;
            default:
                writer.WriteStringValue(TextOf(value));
                break;
        }
    }

    /// <summary>
    /// An instance is written as its id, as in <c>#12</c>, because its attributes would lead through the whole model.
    /// </summary>
    public static string TextOf(in StepValue value) =>
        value.Kind switch
        {
            StepValueKind.String or StepValueKind.Enumeration => value.Text,
            StepValueKind.Real => RealText.Of(value.Number),
            StepValueKind.Logical => value.Truth.ToString(),
            StepValueKind.Binary => value.AsBinary().ToString(),
            _ => value.ToString(),
        };
}
