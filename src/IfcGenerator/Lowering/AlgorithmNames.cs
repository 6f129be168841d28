using ExpressParser.Model;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Lowering;

/// <summary>Names the method of each FUNCTION, PROCEDURE, global RULE and CONSTANT of a schema.</summary>
internal sealed class AlgorithmNames
{
    public const string ClassName = "SchemaFunctions";

    private readonly Dictionary<Declaration, (string Name, int Number)> _methods = [];

    public AlgorithmNames(SchemaPlan plan)
    {
        Declarations = [.. plan.Schema.Declarations.Where(declaration => declaration is Algorithm or Constant)];
        var names = new NamePool(MethodNames.Reserved);
        foreach (Declaration declaration in Declarations)
        {
            string name = names.Take(Identifiers.Pascal(plan.Schema.NameOf(declaration)), "Function");
            _methods[declaration] = (name, _methods.Count);
        }
    }

    /// <summary>Those that have a method, in the schema's order.</summary>
    public IReadOnlyList<Declaration> Declarations { get; }

    public string NameOf(Declaration declaration) => _methods[declaration].Name;

    public string MethodOf(Declaration declaration) => $"{ClassName}.{NameOf(declaration)}";

    /// <summary>An evaluation works a constant out once, and keeps it under its number.</summary>
    public string ValueOf(Constant constant) =>
        $"context.Constant({Literals.Number(_methods[constant].Number)}, {MethodOf(constant)})";
}
