using ExpressParser.Model;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Lowering;

/// <summary>
/// The names in one generated method, and the local functions that its current block has yet to declare.
/// </summary>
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
        "DeclarationBuilder",
        "Entities",
        "Evaluation",
        "ExpressType",
        "ExpressTypeKind",
        "Logical",
        "Operators",
        "Query",
        "StepBinary",
        "StepValue",
        AggregateTypeEmitter.ClassName,
        AlgorithmNames.ClassName,
        RuleEmitter.ClassName,
        .. SchemaPlan.OwnNames,
        .. NamePool.ObjectMembers,
    ];

    private readonly NamePool _names = new(Reserved);
    private readonly Dictionary<Variable, string> _variables = [];
    private readonly Dictionary<Algorithm, string> _functions = [];
    private readonly Dictionary<Variable, string> _exclusiveCopies = [];

    /// <summary>For each open block, what writes its local functions.</summary>
    private readonly Stack<List<Action>> _deferred = [];

    public CodeWriter Code => code;

    /// <summary>For a variable with computed bounds, the C# variable that holds its type.</summary>
    public Dictionary<Variable, string> TypeVariables { get; } = [];

    public string Fresh(string name) => _names.Take(name);

    public string NameOf(Variable variable) => NameOnce(_variables, variable, Identifiers.Camel(variable.Name));

    public string NameOf(Algorithm nested) => NameOnce(_functions, nested, Identifiers.Pascal(nested.Name), "Function");

    /// <summary>The variable that remembers which copy of an aggregate only this variable has.</summary>
    public string ExclusiveCopyOf(Variable variable) => NameOnce(_exclusiveCopies, variable, NameOf(variable) + "Copy");

    /// <summary>
    /// Has a local function written at the end of the current block, where it sees every variable that its caller does.
    /// </summary>
    public void Defer(Action writeLocalFunction) => _deferred.Peek().Add(writeLocalFunction);

    /// <summary>Starts a block that may have local functions.</summary>
    public void Open(string? header)
    {
        code.Open(header);
        _deferred.Push([]);
    }

    /// <summary>Writes the block's local functions, and ends it.</summary>
    public void Close()
    {
        foreach (Action writeLocalFunction in _deferred.Pop())
        {
            code.Gap();
            writeLocalFunction();
        }

        code.Close();
    }

    private string NameOnce<T>(Dictionary<T, string> known, T key, string wanted, string suffix = "")
        where T : notnull
    {
        if (!known.TryGetValue(key, out string? name))
        {
            name = _names.Take(wanted, suffix);
            known[key] = name;
        }

        return name;
    }
}
