using IfcCodegen;

namespace IfcGenerator.Tests;

/// <summary>
/// Compiles expressions as derived attributes of an entity <c>probe</c>, and reads them from its instance.
/// </summary>
internal sealed class ExpressionProbe
{
    private readonly string[] _expressions;
    private readonly StepEntity _instance;

    public ExpressionProbe(string declarations, string attributes, string records, string[] expressions)
    {
        IEnumerable<string> derived = expressions.Select(
            (expression, index) => $"case{index} : GENERIC := {expression};\n"
        );
        string probe = $"ENTITY probe; {attributes} DERIVE {string.Concat(derived)} END_ENTITY;";
        var consumer = new Consumer($"SCHEMA s; {declarations} {probe} END_SCHEMA;");
        _expressions = expressions;
        _instance = consumer.Open(records).All<StepEntity>().Single(entity => entity.EntityType.Name == "probe");
    }

    public StepValue Evaluate(string expression) =>
        _instance.GetValue($"case{Array.IndexOf(_expressions, expression)}");
}
