using ExpressParser;
using IfcGenerator.Emit;
using IfcGenerator.Inputs;
using IfcGenerator.Planning;

namespace IfcGenerator;

internal sealed record GeneratorOutput(IReadOnlyList<GeneratedFile> Files, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>The stages from a project's files to C#: correct, compile, place, plan, emit.</summary>
internal static class Generation
{
    public static GeneratorOutput Run(
        IReadOnlyList<InputFile> inputs,
        ProjectOptions options,
        CancellationToken cancellation
    ) => DeepStack.Run(() => RunStages(inputs, options, cancellation));

    private static GeneratorOutput RunStages(
        IReadOnlyList<InputFile> inputs,
        ProjectOptions options,
        CancellationToken cancellation
    )
    {
        var diagnostics = new List<Diagnostic>();
        List<SchemaFile> files = SchemaFile.Gather(inputs, diagnostics);
        Compilation compilation = ExpressCompiler.Compile([.. files.Select(file => file.Source)], cancellation);
        diagnostics.AddRange(compilation.Diagnostics);

        var generated = new List<GeneratedFile>();
        List<Placement> placements = Placement.Assign(files, compilation.Schemas, options, diagnostics);
        foreach (Placement placement in placements)
        {
            ReleaseMap map = ReleaseMap.Parse(placement.File.Map, placement.Schema, diagnostics);
            XmlOverlay xml = XmlOverlay.Parse(placement.File.XmlForm, placement.Schema, diagnostics);
            var explanations = ExplanationOverlay.Parse(placement.File.Explanations, placement.Schema, diagnostics);
            var plan = new SchemaPlan(placement, placements, options.PartialRecords);
            generated.AddRange(SchemaEmitter.Emit(plan, map, xml, explanations, cancellation));
        }

        if (options.ListClass is { } listClass)
        {
            generated.Add(SchemaListEmitter.Emit(listClass, placements));
        }

        return new GeneratorOutput(generated, diagnostics);
    }
}
