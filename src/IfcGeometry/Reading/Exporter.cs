using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Reading;

/// <summary>The program that wrote a file, as the file names it. Some guesses hold only for one program.</summary>
/// <param name="Name">
/// The originating system, the preprocessor and the applications, since programs put their name in any.
/// </param>
internal sealed record Exporter(string Name)
{
    /// <summary>A file names one or two applications, but a merged one may repeat them for every element.</summary>
    private const int MaxApplications = 16;

    public static Exporter Unknown { get; } = new("");

    /// <summary>Revit's header often has only version numbers, as in <c>21.0.0.383 - Exporter 21.0.0.383</c>.</summary>
    public bool IsRevit => Is("Revit") || Is(" - Exporter ");

    /// <summary>A library that saves a file again writes its own header, but keeps the IfcApplication.</summary>
    /// <param name="model">The core view.</param>
    public static Exporter Of(StepModel model)
    {
        IEnumerable<IfcApplication> applications = model.All<IfcApplication>().Take(MaxApplications);
        string records = string.Concat(applications.Select(application => application.GetRecordText()));
        return new Exporter($"{model.Header.OriginatingSystem} {model.Header.PreprocessorVersion} {records}");
    }

    /// <summary>Whether the file mentions a program, in any case, such as <c>Tekla</c>.</summary>
    public bool Is(string program) => Name.Contains(program, StringComparison.OrdinalIgnoreCase);
}
