using System.ComponentModel;
using System.Text.Json.Serialization;

namespace IfcCodegen.CompilerServices;

/// <summary>The struct of a defined type, where which one is known only at run time.</summary>
/// <remarks>No member is static or has a body, because .NET Framework could not load such an interface.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDefinedValue : ISelectValue
{
    /// <summary>Makes the converter for all values of this struct.</summary>
    JsonConverter CreateJsonConverter();
}

/// <summary>The struct of a defined type.</summary>
/// <typeparam name="TSelf">The struct itself.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDefinedValue<TSelf> : IDefinedValue
    where TSelf : struct, IDefinedValue<TSelf>
{
    /// <summary>Makes another value, from its plain form in JSON.</summary>
    TSelf FromJson(JsonValueReader value);
}
