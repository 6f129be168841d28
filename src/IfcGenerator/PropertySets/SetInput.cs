using ExpressParser;

namespace IfcGenerator.PropertySets;

/// <summary>
/// An additional file that IfcCodegen.PropertySets.targets has marked. It compares by value, so that the driver can
/// skip a run.
/// </summary>
/// <param name="Role"><see cref="Request"/>, <see cref="Own"/>, or the release whose templates it holds.</param>
/// <param name="File">Its text is empty where it cannot be read, which no reader accepts.</param>
internal sealed record SetInput(string Role, SourceFile File)
{
    /// <summary>The list of the names that the project asks for. A project without it gets nothing.</summary>
    public const string Request = "Request";

    /// <summary>An IFC or IDS file of the project.</summary>
    public const string Own = "Own";
}
