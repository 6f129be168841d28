using System.CommandLine;
using IfcCodegen.Checks;
using IfcCodegen.Cli.Output;
using IfcCodegen.Cli.Reports;

namespace IfcCodegen.Cli.Commands;

/// <summary>A command that checks files, and can also write its findings as SARIF, as a page and as BCF.</summary>
internal abstract class ReportingCommand : ModelCommand
{
    private readonly Option<string> _sarif = new("--sarif")
    {
        Description = "Also write the findings as SARIF 2.1.0, for code review tools.",
        HelpName = "file",
    };
    private readonly Option<string> _html = new("--html")
    {
        Description = "Also write the findings as one web page, with a 3D view.",
        HelpName = "file",
    };
    private readonly Option<string> _bcf = new("--bcf")
    {
        Description = "Also write the findings as BCF 2.1, for authoring and coordination programs.",
        HelpName = "file",
    };
    private readonly Option<bool> _noGeometry = new("--no-geometry")
    {
        Description = "Leave the 3D view out of the page, and cameras and snapshots out of BCF.",
    };

    private CheckReport? _report;

    protected ReportingCommand(string name, string description, Terminal terminal)
        : base(name, description, terminal)
    {
        Add(_sarif);
        Add(_html);
        Add(_bcf);
        Add(_noGeometry);
    }

    /// <summary>The report to add each file's result to, or null if none is asked for.</summary>
    protected CheckReport? Report => _report ??= StartReport();

    protected virtual string[] IgnoredRules => [];

    protected virtual bool ChecksStandard => false;

    protected override void OnFailure(string file, string cause) => Report?.AddFailure(file, cause);

    /// <summary>Writes each report that is asked for. One that fails does not stop the others.</summary>
    protected ExitCode WriteReports()
    {
        if (Report is not { } report)
        {
            return ExitCode.Fine;
        }

        foreach (string failure in report.MeshingFailures)
        {
            Terminal.Error(failure);
        }

        ExitCode ofSarif = WriteReport(_sarif, report.WriteSarif);
        bool wroteSarif = ofSarif == ExitCode.Fine && IsGiven(_sarif);
        if (wroteSarif && report.SarifOmission is { } omission)
        {
            Terminal.Error($"{Parsed.GetValue(_sarif)}: {omission}");
        }

        ExitCode ofHtml = WriteReport(_html, report.WriteHtml);
        ExitCode ofBcf = WriteReport(_bcf, stream => report.WriteBcf(stream, Cancellation));
        return ofSarif.OrWorse(ofHtml).OrWorse(ofBcf);
    }

    private bool IsGiven(Option<string> option) => Parsed.GetValue(option) is not null;

    private CheckReport? StartReport()
    {
        bool showsBuilding = IsGiven(_html) || IsGiven(_bcf);
        if (!showsBuilding && !IsGiven(_sarif))
        {
            return null;
        }

        bool includesGeometry = showsBuilding && !Parsed.GetValue(_noGeometry);
        return new CheckReport(
            new CheckReportOptions
            {
                IgnoredRules = IgnoredRules,
                StandardRulesChecked = ChecksStandard,
                IncludeGeometry = includesGeometry,
            }
        );
    }

    private ExitCode WriteReport(Option<string> option, Action<Stream> write)
    {
        if (Parsed.GetValue(option) is not { } path)
        {
            return ExitCode.Fine;
        }

        return Guarded(path, () =>
        {
            // `ifc validate --html *.ifc` would take the first model for the page.
            bool isInput = ModelFiles.IsModelName(path) || path.EndsWith(".ids", StringComparison.OrdinalIgnoreCase);
            if (path.Length == 0 || isInput)
            {
                throw new UsageException($"{option.Name} needs the name of the file to write, which is not a model's.");
            }

            ReportFile.Write(path, write, Cancellation);
            return ExitCode.Fine;
        });
    }
}
