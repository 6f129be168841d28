using ExpressParser.Model;
using IfcGenerator.Planning;

namespace IfcGenerator.Emit;

/// <summary>Emits a switch over the ids of types in small parts, so that using one type does not load and compile the code of all.</summary>
internal static class Dispatch
{
    private const int PartBits = 5;

    /// <param name="code">Where the methods go.</param>
    /// <param name="plan">The schema.</param>
    /// <param name="result">The methods' result type.</param>
    /// <param name="name">The name of the method that takes any id.</param>
    /// <param name="parameter">The type and name of the parameter after the id.</param>
    /// <param name="arm">The expression for a type, or null where it has none.</param>
    public static void Emit(
        CodeWriter code,
        SchemaPlan plan,
        string result,
        string name,
        (string Type, string Name) parameter,
        Func<TypeDeclaration, string?> arm
    )
    {
        void Method(string head, string selector, IEnumerable<(string Label, string Expression)> arms)
        {
            code.Gap();
            code.Block($"{head}(int id, {parameter.Type} {parameter.Name})", () =>
                code.Block($"switch ({selector})", () =>
                {
                    foreach ((string label, string expression) in arms)
                    {
                        code.Line(
                            result == "void"
                                ? $"case {label}: {expression}; break;"
                                : $"case {label}: return {expression};"
                        );
                    }

                    code.Line("default: throw new global::System.ArgumentOutOfRangeException(nameof(id));");
                })
            );
        }

        var parts = plan
            .Schema.Types.Select(
                (type, id) =>
                    (
                        Part: FormattableString.Invariant($"{id >> PartBits}"),
                        Label: plan.IdOf(type),
                        Expression: arm(type)
                    )
            )
            .Where(entry => entry.Expression is not null)
            .GroupBy(entry => entry.Part)
            .ToList();
        Method(
            $"public static {result} {name}",
            $"id >> {PartBits}",
            parts.Select(part => (part.Key, $"{name}Part{part.Key}(id, {parameter.Name})"))
        );
        parts.ForEach(part =>
            Method(
                $"private static {result} {name}Part{part.Key}",
                "id",
                part.Select(entry => (entry.Label, entry.Expression!))
            )
        );
    }
}
