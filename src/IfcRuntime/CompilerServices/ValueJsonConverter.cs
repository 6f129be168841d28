using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// Writes a defined type or a member of a SELECT as its plain value, and reads a defined type from one. It is a factory
/// so that no attribute names a generic converter, which Native AOT would keep for each of a schema's hundreds of
/// structs even in a program that never serialises.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValueJsonConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(ISelectValue).IsAssignableFrom(typeToConvert);

    /// <inheritdoc/>
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "A struct's default needs no constructor.")]
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        if (!typeToConvert.IsValueType)
        {
            string message = $"A plain value does not say which member of {typeToConvert.Name} it is.";
            return new PlainJsonConverter<ISelectValue>(_ => throw new NotSupportedException(message));
        }

        // The struct makes its own converter, because Native AOT cannot construct a generic type at run time.
        var blank = (IDefinedValue)RuntimeHelpers.GetUninitializedObject(typeToConvert);
        return blank.CreateJsonConverter();
    }
}
