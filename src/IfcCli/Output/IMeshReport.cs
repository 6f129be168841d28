using IfcCodegen.Geometry;

namespace IfcCodegen.Cli.Output;

/// <summary>Gathers the measures of a file's shapes without their meshes, and prints them once all are made.</summary>
internal interface IMeshReport
{
    bool HasProblems { get; }

    void Add(Shape shape);

    void Write(Terminal terminal);
}
