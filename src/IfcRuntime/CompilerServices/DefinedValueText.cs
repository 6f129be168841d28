using System.ComponentModel;

namespace IfcCodegen.CompilerServices;

/// <summary>Prints the content of a defined type, the same on every runtime.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DefinedValueText
{
    /// <summary>The shortest text that reads back as the same number, in the invariant culture.</summary>
    public static string Of(double value) => RealText.Of(value);
}
