using System.CommandLine;
using System.Text;
using IfcCodegen.Checks;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Commands;

internal sealed class IdsCommand : ReportingCommand
{
    private readonly Argument<string> _ids = new("spec") { Description = "The requirements, as an IDS 1.0 file." };
    private readonly Argument<string[]> _files = FilesArgument();
    private readonly Option<bool> _all = new("--all")
    {
        Description = $"List every failure, not only the first {FindingText.DefaultMaxPlaces} of each specification.",
    };

    public IdsCommand(Terminal terminal)
        : base("ids", "Checks files against a client's requirements (IDS).", terminal)
    {
        Add(_ids);
        Add(_files);
        Add(_all);
    }

    protected override ExitCode Run()
    {
        string path = Parsed.GetRequiredValue(_ids);
        ExitCode ofModels = Guarded(path, () =>
        {
            IdsDocument ids = Load(path);
            return ForEachModel(Parsed.GetRequiredValue(_files), (file, model) => Check(ids, file, model));
        });
        return ofModels.OrWorse(WriteReports());
    }

    private static IdsDocument Load(string path)
    {
        if (path.Length == 0 || Directory.Exists(path) || ModelFiles.IsModelName(path))
        {
            throw new UsageException("The IDS file comes first: ifc ids SPEC.ids FILE...");
        }

        // An IDS may declare a code page such as windows-1252.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return IdsDocument.Load(path);
        }
        catch (IdsFormatException malformed)
        {
            throw new UsageException(malformed.Message);
        }
    }

    private ExitCode Check(IdsDocument ids, string file, StepModel model)
    {
        IdsReport report = model.CheckIds(ids, new IdsOptions { CancellationToken = Cancellation });
        Report?.AddIds(file, model, report, Cancellation);
        if (WantsJson)
        {
            Terminal.Json(json => json.WriteIdsReport(file, model, report));
        }
        else
        {
            int maxPlaces = Parsed.GetValue(_all) ? int.MaxValue : FindingText.DefaultMaxPlaces;
            Terminal.WriteFindings(file, report.ToValidationReport(Cancellation).Findings, maxPlaces);
            Terminal.WriteIdsSummary(file, report);
        }

        if (report.Results.Any(result => result.Failures.Count > 0))
        {
            return ExitCode.ErrorsFound;
        }

        return report.IsComplete ? ExitCode.Fine : ExitCode.Incomplete;
    }
}
