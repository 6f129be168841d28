using ExpressParser.Model;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Emit;

/// <summary>
/// A method that switches over the ids of types. It is emitted in small parts, so that using one type does not load and
/// compile the code of all.
/// </summary>
/// <param name="Result">The method's result type.</param>
/// <param name="Name">The name of the method that takes any id.</param>
/// <param name="ParameterType">The type of the parameter after the id.</param>
/// <param name="ParameterName">The name of that parameter.</param>
internal sealed record Dispatch(string Result, string Name, string ParameterType, string ParameterName)
{
    /// <summary>A part covers the ids that differ only in this many low bits.</summary>
    private const int PartBits = 5;

    /// <summary>
    /// Emits the method and its parts. <paramref name="expressionFor"/> gives null for a type that has no case.
    /// </summary>
    public void Emit(CodeWriter code, SchemaPlan plan, Func<TypeDeclaration, string?> expressionFor)
    {
        var casesByPart = new SortedDictionary<int, List<SwitchCase>>();
        for (int id = 0; id < plan.Schema.Types.Count; id++)
        {
            TypeDeclaration type = plan.Schema.Types[id];
            if (expressionFor(type) is { } expression)
            {
                int part = id >> PartBits;
                casesByPart.TryAdd(part, []);
                casesByPart[part].Add(new SwitchCase(plan.IdOf(type), expression));
            }
        }

        IEnumerable<SwitchCase> partCalls = casesByPart.Keys.Select(part => new SwitchCase(
            Literals.Number(part),
            $"{NameOfPart(part)}(id, {ParameterName})"
        ));
        EmitSwitch(code, $"public static {Result} {Name}", $"id >> {PartBits}", partCalls);
        foreach ((int part, List<SwitchCase> cases) in casesByPart)
        {
            EmitSwitch(code, $"private static {Result} {NameOfPart(part)}", "id", cases);
        }
    }

    private string NameOfPart(int part) => $"{Name}Part{Literals.Number(part)}";

    private void EmitSwitch(CodeWriter code, string head, string selector, IEnumerable<SwitchCase> cases)
    {
        code.Gap();
        code.Open($"{head}(int id, {ParameterType} {ParameterName})");
        code.Open($"switch ({selector})");
        foreach ((string label, string expression) in cases)
        {
            string statements = Result == "void" ? $"{expression}; break;" : $"return {expression};";
            code.Line($"case {label}: {statements}");
        }

        code.Line("default: throw new global::System.ArgumentOutOfRangeException(nameof(id));");
        code.Close();
        code.Close();
    }

    private sealed record SwitchCase(string Label, string Expression);
}
