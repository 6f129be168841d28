using ExpressParser.Model;
using IfcGenerator.Inputs;
using IfcGenerator.Lowering;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Emit;

/// <summary>Emits all files of one schema: one for each type, and the internal ones behind them.</summary>
internal static class SchemaEmitter
{
    public static IEnumerable<GeneratedFile> Emit(
        SchemaPlan plan,
        ReleaseMap map,
        XmlOverlay xml,
        ExplanationOverlay explanations,
        CancellationToken cancellation
    )
    {
        var codecs = new CodecEmitter(plan);
        var lowering = new SchemaLowering(plan);
        var rules = new RuleEmitter(lowering);

        List<GeneratedFile> files = EmitTypes(plan, codecs, cancellation);
        files.Add(SchemaClassEmitter.Emit(plan));
        files.Add(IdEmitter.Emit(plan));
        files.Add(new FactoryEmitter(plan, codecs).Emit());
        files.Add(new DeclarationEmitter(plan, rules, lowering.Algorithms).Emit(map, xml, explanations));
        if (explanations.Entries.Count > 0)
        {
            files.Add(ExplanationEmitter.Emit(plan, explanations));
        }

        if (map.Prefixes.Count > 0)
        {
            files.Add(PartialSchemaMarkerEmitter.Emit(plan));
        }

        // These come last, because each holds what the emitters above have asked them for.
        files.Add(rules.Emit());
        files.Add(AlgorithmEmitter.EmitAll(lowering, cancellation));
        files.Add(lowering.AggregateTypes.Emit());
        files.Add(lowering.ConstantLists.Emit());
        files.AddRange(codecs.Emit());
        return files.Select(file => file with { Name = $"{plan.Placement.Namespace}/{file.Name}" });
    }

    private static List<GeneratedFile> EmitTypes(SchemaPlan plan, CodecEmitter codecs, CancellationToken cancellation)
    {
        var entities = new EntityEmitter(plan, codecs);
        var types = new TypeEmitter(plan, codecs);
        var files = new List<GeneratedFile>();
        foreach (TypeDeclaration type in plan.Schema.Types.Where(type => !type.IsAlias()))
        {
            cancellation.ThrowIfCancellationRequested();
            CodeWriter code = SchemaFiles.StartPublic(plan);
            if (type is Entity entity)
            {
                entities.Emit(entity, code);
            }
            else
            {
                types.Emit(type, code);
            }

            files.Add(code.ToFile(plan.NameOf(type)));
        }

        return files;
    }
}
