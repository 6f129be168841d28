using System.ComponentModel;
using System.Text.Json.Serialization;

namespace IfcCodegen.CompilerServices;

/// <summary>The struct of a defined type, where which one is known only at run time.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDefinedValue : ISelectValue
{
    internal JsonConverter CreateJsonConverter();
}

/// <summary>The struct of a defined type.</summary>
/// <typeparam name="TSelf">The struct itself.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDefinedValue<TSelf> : IDefinedValue
    where TSelf : struct, IDefinedValue<TSelf>
{
    /// <summary>Makes a value from its plain form in JSON.</summary>
    static abstract TSelf FromJson(JsonValueReader value);

    JsonConverter IDefinedValue.CreateJsonConverter() => new PlainJsonConverter<TSelf>(TSelf.FromJson);
}
