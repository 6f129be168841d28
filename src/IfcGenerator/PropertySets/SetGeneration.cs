using ExpressParser;
using IfcCodegen.Buildings.TemplateRows;
using IfcGenerator.Planning;
using IfcGenerator.PropertySets.Code;
using IfcGenerator.PropertySets.Common;
using IfcGenerator.PropertySets.Sources;

namespace IfcGenerator.PropertySets;

/// <summary>The stages from IfcPropertySet items to C#: choose the releases, gather the sets of each, emit.</summary>
internal sealed class SetGeneration
{
    private readonly IReadOnlyList<SetInput> _inputs;
    private readonly SetRequest _request;
    private readonly CancellationToken _cancellation;
    private readonly List<GeneratedFile> _files = [];
    private readonly List<Diagnostic> _diagnostics = [];
    private readonly HashSet<string> _standardNames = [];
    private readonly HashSet<SourceFile> _filesWithSets = [];

    private SetGeneration(IReadOnlyList<SetInput> inputs, SetRequest request, CancellationToken cancellation)
    {
        _inputs = inputs;
        _request = request;
        _cancellation = cancellation;
    }

    private IEnumerable<SourceFile> OwnFiles => FilesOf(SetInput.Own).DistinctBy(file => file.Path);

    /// <param name="inputs">The marked files.</param>
    /// <param name="generated">The releases that the project generates itself.</param>
    /// <param name="referenced">What its references hold.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static GeneratorOutput Run(
        IReadOnlyList<SetInput> inputs,
        IEnumerable<ReleaseTypes> generated,
        ReferencedLibraries referenced,
        CancellationToken cancellation
    )
    {
        SetInput? request = inputs.FirstOrDefault(input => input.Role == SetInput.Request);
        if (request is null)
        {
            return new GeneratorOutput([], []);
        }

        var generation = new SetGeneration(inputs, SetRequest.Parse(request.File.Text), cancellation);
        if (referenced.HasBuildings)
        {
            generation.Generate([.. generated.Concat(referenced.Releases).DistinctBy(release => release.Name)]);
        }
        else
        {
            generation.Report(
                SetDiagnostics.NoBuildings,
                "IfcPropertySet items need a reference to IfcCodegen.Buildings."
            );
        }

        // A file is read once for each release, and may give the same fault each time.
        return new GeneratorOutput(generation._files, [.. generation._diagnostics.Distinct()]);
    }

    private void Generate(List<ReleaseTypes> schemas)
    {
        List<ReleaseTypes> releases = schemas.FindAll(schema => schema.Name != ReleaseTypes.CoreName);
        foreach (ReleaseTypes schema in releases.Count > 0 ? releases : schemas)
        {
            GenerateFor(schema);
        }

        if (_request.Patterns.Count > 0)
        {
            CheckRequest(releases);
        }

        foreach (SourceFile file in OwnFiles.Except(_filesWithSets))
        {
            bool hasError = _diagnostics.Exists(diagnostic => diagnostic.File == file && diagnostic.Kind.IsError);
            if (!hasError)
            {
                Warn(file, "The file has no set for a release of this project.");
            }
        }
    }

    private void CheckRequest(List<ReleaseTypes> releases)
    {
        if (releases.Count == 0)
        {
            string names = string.Join(", ", _request.Patterns);
            Report(
                SetDiagnostics.NoRelease,
                $"Nothing is generated for {names}, as the project has no IFC release. "
                    + "Add an IfcSchema item or a package such as IfcCodegen.Ifc4."
            );
            return;
        }

        List<ReleaseTypes> lacking = releases.FindAll(release => !FilesOf(release.Name).Any());
        foreach (ReleaseTypes release in lacking)
        {
            Report(
                SetDiagnostics.NoTemplates,
                $"The templates of {release.Name} are not at hand, so none of its sets is generated. "
                    + "Set IfcSchemaMirror to a folder that holds them."
            );
        }

        // A name may be among the missing templates.
        if (lacking.Count == 0)
        {
            ReportUnknownNames(string.Join(" or ", releases.Select(release => release.Name)));
        }
    }

    private void ReportUnknownNames(string releaseNames)
    {
        foreach (string pattern in _request.Patterns)
        {
            if (!_standardNames.Any(name => SetRequest.Matches(pattern, name)))
            {
                string nearest = NearestSet.To(pattern, _standardNames);
                Report(
                    SetDiagnostics.UnknownSet,
                    $"No set of {releaseNames} matches '{pattern}'. The nearest is '{nearest}'."
                );
            }
        }
    }

    private void GenerateFor(ReleaseTypes release)
    {
        Dictionary<string, SetRow> standard = [];
        foreach (TemplateTable table in FilesOf(release.Name).Select(file => new TemplateTable(file.Text)))
        {
            foreach (string name in table.Names)
            {
                standard[name] = table.Find(name)!;
            }
        }

        _standardNames.UnionWith(standard.Keys);
        var merger = new SetMerger(standard.GetValueOrDefault);
        foreach (string name in standard.Keys.Where(IsRequested))
        {
            merger.AddStandard(name);
        }

        foreach (SourceFile file in OwnFiles)
        {
            foreach (SetRow set in ReadOwn(file, release))
            {
                merger.AddOwn(set, message => Warn(file, message));
                _filesWithSets.Add(file);
            }
        }

        Emit(release, merger.Sets, standard.Values);
    }

    private void Emit(ReleaseTypes release, IEnumerable<SetRow> sets, IEnumerable<SetRow> standard)
    {
        // The names become those of files too, in which letter case does not count.
        var typeNames = new NamePool([.. release.AllNames, .. SetNames.Reserved], StringComparer.OrdinalIgnoreCase);
        var enums = new EnumCatalogue(typeNames, standard.Concat(sets));
        List<(SetRow Set, SetEmitter Emitter)> emitters =
        [
            .. sets.Select(set => (set, new SetEmitter(set, release, typeNames, enums))),
        ];
        foreach ((SetRow set, SetEmitter emitter) in emitters)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (emitter.HasOwners)
            {
                _files.Add(emitter.Emit());
            }
            else
            {
                Report(SetDiagnostics.LeftOut, $"No entity of {release.Name} can have the set {set.Name}.");
            }
        }

        _files.AddRange(enums.Emit(release.Namespace));
    }

    private List<SetRow> ReadOwn(SourceFile source, ReleaseTypes release)
    {
        var file = new OwnFile(source, release, _diagnostics);
        try
        {
            bool isIds = source.Path.EndsWith(".ids", StringComparison.OrdinalIgnoreCase);
            return isIds ? new IdsReader(file).Read() : new TemplateFileReader(file).Read();
        }
        catch (MalformedFileException fault)
        {
            _diagnostics.Add(new Diagnostic(SetDiagnostics.Malformed, source, fault.Offset, 0, fault.Message));
            return [];
        }
    }

    private bool IsRequested(string name) => _request.Patterns.Any(pattern => SetRequest.Matches(pattern, name));

    private IEnumerable<SourceFile> FilesOf(string role) =>
        _inputs.Where(input => input.Role == role).Select(input => input.File);

    private void Warn(SourceFile file, string message) =>
        _diagnostics.Add(new Diagnostic(SetDiagnostics.LeftOut, file, 0, 0, message));

    private void Report(DiagnosticKind kind, string message) =>
        _diagnostics.Add(new Diagnostic(kind, _request.Project, 0, 0, message));
}
