using System.Text;
using ExpressParser.Model;
using ExpressParser.Parsing;
using ExpressParser.Syntax;

namespace IfcGenerator.Emit;

/// <summary>What a finding shows of a rule.</summary>
internal static class RuleText
{
    private const int MostMentions = 6;

    /// <summary>The tokens as they are spelled, with one space wherever the schema has any gap or remark.</summary>
    public static string OnOneLine(string express)
    {
        var line = new StringBuilder();
        int end = 0;
        foreach (Token token in Tokenizer.Split(express)[..^1])
        {
            line.Append(token.Offset > end ? " " : "").Append(express.AsSpan(token.Offset..token.End));
            end = token.End;
        }

        return line.ToString();
    }

    /// <summary>The attribute paths from SELF that the rule reads. For one that hands SELF to a function, the entity's own attributes.</summary>
    public static string Mentions(TypeDeclaration owner, WhereRule rule)
    {
        IEnumerable<string> paths = owner is Entity ? PathsIn(rule.Condition).Distinct() : [];
        return string.Join(
            ' ',
            (
                paths.Any() || owner is not Entity entity ? paths : entity.OwnStored.Select(attribute => attribute.Name)
            ).Take(MostMentions)
        );
    }

    private static IEnumerable<string> PathsIn(Expression expression) =>
        PathOf(expression) is { Length: > 0 } path ? [path] : expression.Children.SelectMany(PathsIn);

    private static string? PathOf(Expression expression) =>
        expression switch
        {
            Self => "",
            Group group => PathOf(group.Target),
            AttributeAccess access when PathOf(access.Target) is { } path => path.Length == 0
                ? access.Name
                : $"{path}.{access.Name}",
            _ => null,
        };
}
