using ExpressParser.Model;
using IfcGenerator.Planning;

namespace IfcGenerator.Lowering;

/// <summary>The names in one generated method, with its local functions.</summary>
internal sealed class MethodNames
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
        "Number",
        "Operators",
        "Query",
        "StepBinary",
        "StepValue",
        AggregateTypeEmitter.ClassName,
        AlgorithmNames.ClassName,
        ConstantListEmitter.ClassName,
        RuleEmitter.ClassName,
        .. SchemaPlan.OwnNames,
        .. NamePool.ObjectMembers,
    ];

    private readonly NamePool _names = new(Reserved);
    private readonly Dictionary<Variable, string> _variables = [];
    private readonly Dictionary<Algorithm, string> _functions = [];
    private readonly Dictionary<Variable, string> _exclusiveCopies = [];
    private readonly HashSet<string> _endedLoopNames = [];

    /// <summary>For a variable with computed bounds, the C# variable that holds its type.</summary>
    public Dictionary<Variable, string> TypeVariables { get; } = [];

    public string Fresh(string name) => _names.Take(name);

    public string NameOf(Variable variable) => NameOnce(_variables, variable, Identifiers.Camel(variable.Name));

    /// <summary>Names the variable of a REPEAT or a QUERY, which may be called as that of a loop that has ended.</summary>
    public string StartLoop(Variable variable)
    {
        string wanted = Identifiers.Camel(variable.Name);
        bool isFree = _endedLoopNames.Remove(wanted);
        _variables[variable] = isFree ? wanted : _names.Take(wanted);
        return _variables[variable];
    }

    public void EndLoop(Variable variable) => _endedLoopNames.Add(_variables[variable]);

    public string NameOf(Algorithm nested) => NameOnce(_functions, nested, Identifiers.Pascal(nested.Name), "Function");

    /// <summary>The variable that remembers which copy of an aggregate only this variable has.</summary>
    public string ExclusiveCopyOf(Variable variable) => NameOnce(_exclusiveCopies, variable, NameOf(variable) + "Copy");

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
