namespace IfcCodegen.Checks;

/// <summary>An IDS is malformed. The message names the line and the cause.</summary>
public sealed class IdsFormatException : FormatException
{
    internal IdsFormatException(int line, string cause, Exception? inner = null)
        : base(FormattableString.Invariant($"Line {line}: {cause}"), inner) => Line = line;

    /// <summary>The line in the IDS, from 1.</summary>
    public int Line { get; }
}
