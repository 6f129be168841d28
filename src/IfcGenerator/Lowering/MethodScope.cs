using ExpressParser.Model;
using IfcGenerator.Emit;
using IfcGenerator.Planning;

namespace IfcGenerator.Lowering;

/// <summary>The names in one generated method, and the local functions that its current block has yet to declare.</summary>
internal sealed class MethodScope(CodeWriter code)
{
    /// <summary>What lowered code calls, and so what no function or variable of a schema may be named.</summary>
    public static readonly string[] Reserved =
    [
        "context",
        "self",
        "clause",
        "Aggregates",
        "BuiltIns",
        "Comparisons",
        "Counter",
        "Entities",
        "Evaluation",
        "ExpressTypeKind",
        "Logical",
        "Operators",
        "Query",
        "StepBinary",
        "StepValue",
        AlgorithmEmitter.ClassName,
        RuleEmitter.ClassName,
        .. SchemaPlan.OwnNames,
        .. NamePool.ObjectMembers,
    ];

    private readonly NamePool _names = new(Reserved);
    private readonly Dictionary<object, string> _known = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Variable, string> _exclusiveCopies = [];
    private List<Action> _deferred = [];

    public CodeWriter Code => code;

    public string Fresh(string name) => _names.Take(name);

    public string NameOf(Variable variable) =>
        _known.TryGetValue(variable, out string? name)
            ? name
            : _known[variable] = _names.Take(Identifiers.Camel(variable.Name));

    public string NameOf(Algorithm nested) =>
        _known.TryGetValue(nested, out string? name)
            ? name
            : _known[nested] = _names.Take(Identifiers.Pascal(nested.Name), "Function");

    /// <summary>The variable that remembers which copy of an aggregate only this variable has.</summary>
    public string ExclusiveCopyOf(Variable variable) =>
        _exclusiveCopies.TryGetValue(variable, out string? name)
            ? name
            : _exclusiveCopies[variable] = _names.Take(NameOf(variable) + "Copy");

    /// <summary>Has a local function written at the end of the current block, where it sees every variable that its caller does.</summary>
    public void Defer(Action writeLocalFunction) => _deferred.Add(writeLocalFunction);

    public void Block(string? header, Action body)
    {
        List<Action> outer = _deferred;
        List<Action> own = _deferred = [];
        code.Block(header, () =>
        {
            body();
            foreach (Action writeLocalFunction in own)
            {
                code.Gap();
                writeLocalFunction();
            }
        });
        _deferred = outer;
    }
}
