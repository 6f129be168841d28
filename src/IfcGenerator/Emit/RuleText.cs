using System.Text;
using ExpressParser.Model;
using ExpressParser.Parsing;
using ExpressParser.Syntax;

namespace IfcGenerator.Emit;

/// <summary>What a finding shows of a rule.</summary>
internal static class RuleText
{
    private const int MaxMentions = 6;

    /// <summary>The tokens as they are spelled, with one space wherever the schema has any gap or remark.</summary>
    public static string OnOneLine(string express)
    {
        var line = new StringBuilder();
        int end = 0;
        foreach (Token token in Tokenizer.Split(express)[..^1])
        {
            if (token.Offset > end)
            {
                line.Append(' ');
            }

            line.Append(express.AsSpan(token.Offset..token.End));
            end = token.End;
        }

        return line.ToString();
    }

    /// <summary>
    /// The attribute paths from SELF that the rule reads. For one that hands SELF to a function, the entity's own
    /// attributes.
    /// </summary>
    public static IEnumerable<string[]> Mentions(TypeDeclaration owner, WhereRule rule)
    {
        if (owner is not Entity entity)
        {
            return [];
        }

        List<string[]> paths = [.. PathsIn(rule.Condition).DistinctBy(path => string.Join('.', path))];
        if (paths.Count == 0)
        {
            paths.AddRange(entity.OwnStored.Select(string[] (attribute) => [attribute.Name]));
        }

        return paths.Take(MaxMentions);
    }

    private static IEnumerable<string[]> PathsIn(Expression expression) =>
        PathOf(expression) is { Length: > 0 } path ? [path] : expression.Children.SelectMany(PathsIn);

    /// <summary>
    /// The names of the attributes that lead from SELF to an expression's value. Null if it is no such path.
    /// </summary>
    private static string[]? PathOf(Expression expression) =>
        expression switch
        {
            Self => [],
            Group group => PathOf(group.Target),
            AttributeAccess access when PathOf(access.Target) is { } path => [.. path, access.Name],
            _ => null,
        };
}
