using IfcCodegen.Checks.Reports.Bcf;
using IfcCodegen.Checks.Reports.Content;
using IfcCodegen.Checks.Reports.Html;
using IfcCodegen.Checks.Reports.Sarif;

namespace IfcCodegen.Checks;

/// <summary>
/// Gathers the results of checking any number of files, and writes them as SARIF, as a web page or as BCF. It copies
/// what it needs, so a model may be closed once it is added. One thread may use it at a time.
/// </summary>
public sealed class CheckReport
{
    private readonly CheckReportOptions _options;
    private readonly List<FileReport> _files = [];

    /// <summary>An empty report.</summary>
    public CheckReport(CheckReportOptions? options = null)
    {
        _options = options ?? new CheckReportOptions();
    }

    /// <summary>
    /// A sentence on the findings that SARIF has no room for, or null if it holds all. The other forms have no limit.
    /// </summary>
    public string? SarifOmission => SarifReport.DescribeLeftOut(Run);

    /// <summary>
    /// A line for each model that could not be meshed, with its file and the cause. The page and BCF say so too, and
    /// have its findings without pictures.
    /// </summary>
    public IReadOnlyList<string> MeshingFailures =>
        [.. _files.Where(file => file.Scene.Failure is not null).Select(file => $"{file.File}: {file.Scene.Failure}")];

    private RunReport Run => new(_files, [.. _options.IgnoredRules]);

    /// <summary>Adds the findings of a validation, and meshes the model unless the options say not to.</summary>
    /// <param name="file">The path or name under which the reports show the model.</param>
    /// <param name="model">The model that was validated, still open and not edited since.</param>
    /// <param name="result">Its findings.</param>
    /// <param name="cancellationToken">Stops the work. Nothing is then added.</param>
    public void AddValidation(
        string file,
        StepModel model,
        ValidationReport result,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(file);
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(result);
        var reader = new PlaceReader(model, cancellationToken);
        string furtherRules = _options.StandardRulesChecked ? " and the standard's further rules" : "";
        FileReport content = ValidationContent.Read(file, model.Schema.Name + furtherRules, result, reader);
        _files.Add(WithScene(content, reader));
    }

    /// <summary>Adds the result of checking an IDS, and meshes the model unless the options say not to.</summary>
    /// <param name="file">The path or name under which the reports show the model.</param>
    /// <param name="model">The model that was checked, still open and not edited since.</param>
    /// <param name="result">How it does against each specification.</param>
    /// <param name="cancellationToken">Stops the work. Nothing is then added.</param>
    public void AddIds(string file, StepModel model, IdsReport result, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(file);
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(result);
        var reader = new PlaceReader(model, cancellationToken);
        _files.Add(WithScene(IdsContent.Read(file, result, reader, cancellationToken), reader));
    }

    /// <summary>Adds a file that could not be checked, so that the report does not pass for a complete one.</summary>
    public void AddFailure(string file, string cause)
    {
        ArgumentNullException.ThrowIfNull(file);
        ArgumentNullException.ThrowIfNull(cause);
        _files.Add(new FileReport(file) { Failure = cause });
    }

    /// <summary>Writes SARIF 2.1.0, for code review tools. The stream stays open.</summary>
    public void WriteSarif(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        SarifReport.Write(stream, Run);
    }

    /// <summary>Writes one web page that loads nothing from outside. The stream stays open.</summary>
    public void WriteHtml(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        HtmlReport.Write(stream, Run);
    }

    /// <summary>Writes BCF 2.1, with a topic for each rule that a file breaks. The stream stays open.</summary>
    public void WriteBcf(Stream stream, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        BcfReport.Write(stream, Run, _options.CreationTime ?? DateTimeOffset.UtcNow, cancellationToken);
    }

    private FileReport WithScene(FileReport file, PlaceReader reader)
    {
        if (_options.IncludeGeometry)
        {
            file = file with { Scene = reader.ReadScene(_options.MaxTriangles) };
        }

        return file with
        {
            Storeys = reader.StoreysUpwards(),
            ProjectId = reader.ProjectId(),
        };
    }
}
