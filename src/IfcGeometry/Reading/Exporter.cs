namespace IfcCodegen.Geometry.Reading;

/// <summary>The program that wrote a file, as its header names it. Some guesses hold only for one program.</summary>
/// <param name="Name">The originating system and the preprocessor, since programs put their name in either.</param>
internal sealed record Exporter(string Name)
{
    public static Exporter Unknown { get; } = new("");

    /// <summary>Revit's header often has only version numbers, as in <c>21.0.0.383 - Exporter 21.0.0.383</c>.</summary>
    public bool IsRevit => Is("Revit") || Is(" - Exporter ");

    public static Exporter Of(StepHeader header) => new($"{header.OriginatingSystem} {header.PreprocessorVersion}");

    /// <summary>Whether the header mentions a program, in any case, such as <c>Tekla</c>.</summary>
    public bool Is(string program) => Name.Contains(program, StringComparison.OrdinalIgnoreCase);
}
