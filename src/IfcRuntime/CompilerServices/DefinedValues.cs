using System.ComponentModel;
using System.Text.Json.Serialization;

namespace IfcCodegen.CompilerServices;

/// <summary>What the structs of all defined types share.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DefinedValues
{
    /// <summary>Makes the converter between a struct and its plain form in JSON.</summary>
    public static JsonConverter CreateJsonConverter<T>()
        where T : struct, IDefinedValue<T> => new PlainJsonConverter<T>(value => value.ReadDefined<T>());

    /// <summary>The shortest text that gives the same real again, which .NET Framework does not print.</summary>
    public static string ToText(double value) => RealText.Of(value);
}
