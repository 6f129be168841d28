using ExpressParser.Model;
using IfcGenerator.Inputs;
using IfcGenerator.Lowering;
using IfcGenerator.Planning;

namespace IfcGenerator.Emit;

/// <summary>Emits all files of one schema: one for each type, and the internal ones behind them.</summary>
internal static class SchemaEmitter
{
    private static readonly string[] Usings =
    [
        "System.Collections.Generic",
        "System.Diagnostics.CodeAnalysis",
        "IfcCodegen",
        "IfcCodegen.CompilerServices",
        "IfcCodegen.Metadata",
    ];

    public static IEnumerable<GeneratedFile> Emit(SchemaPlan plan, ReleaseMap map, CancellationToken cancellation)
    {
        var codecs = new CodecEmitter(plan);
        var entities = new EntityEmitter(plan, codecs);
        var files = new List<GeneratedFile>();
        foreach (
            TypeDeclaration type in plan.Schema.Types.Where(type =>
                type is not DefinedType || type.Unwrapped() is not (SelectType or Entity)
            )
        )
        {
            cancellation.ThrowIfCancellationRequested();
            CodeWriter code = PublicFile(plan);
            if (type is Entity entity)
            {
                entities.Emit(entity, code);
            }
            else
            {
                TypeEmitter.Emit(type, plan, codecs, code);
            }

            files.Add(code.ToFile(plan.NameOf(type)));
        }

        var algorithms = new AlgorithmEmitter(plan);
        var rules = new RuleEmitter(plan, algorithms);
        files.Add(SchemaClassEmitter.Emit(plan));
        files.Add(IdEmitter.Emit(plan));
        files.Add(FactoryEmitter.Emit(plan, codecs));
        files.Add(new DeclarationEmitter(plan, rules, algorithms).Emit(map));
        files.AddRange([rules.Emit(), algorithms.Emit(cancellation), .. codecs.Emit()]);
        return files.Select(file => file with { Name = $"{plan.Placement.Namespace}/{file.Name}" });
    }

    /// <summary>CS8618 asks a constructor to set the required properties, whose values lie in the record and not in the object.</summary>
    public static CodeWriter PublicFile(SchemaPlan plan) =>
        new(
            plan.Placement.Namespace,
            [.. Usings, $"{plan.Placement.Namespace}.{SchemaPlan.InternalNamespace}"],
            "CS8618"
        );

    public static CodeWriter InternalFile(SchemaPlan plan, string? disabledWarnings = null) =>
        new($"{plan.Placement.Namespace}.{SchemaPlan.InternalNamespace}", Usings, disabledWarnings);

    public static string InternalName(string className) => $"{SchemaPlan.InternalNamespace}/{className}";
}
