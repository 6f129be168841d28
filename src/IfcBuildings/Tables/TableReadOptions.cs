using System.Text;

namespace IfcCodegen.Buildings;

/// <summary>How a table is read back into a model.</summary>
public sealed record TableReadOptions
{
    /// <summary>The code page of a file that is not in Unicode. The default is Windows-1252, with a note.</summary>
    public Encoding? FallbackEncoding { get; init; }

    /// <summary>
    /// A point or a comma, to settle numbers such as 1,234. Null leaves that to the table's other numbers.
    /// </summary>
    public char? DecimalMark { get; init; }

    /// <summary>Whether an empty cell leaves a value as it is. By default it removes the element's property.</summary>
    public bool IgnoreEmptyCells { get; init; }

    /// <summary>Stops the work, and leaves the model as it was.</summary>
    public CancellationToken CancellationToken { get; init; }
}
