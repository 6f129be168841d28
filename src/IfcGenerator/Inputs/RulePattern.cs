using System.IO.Enumeration;
using ExpressParser.Model;
using ExpressParser.Parsing;

namespace IfcGenerator.Inputs;

/// <summary>A rule of any kind under the name that its findings have. A global rule has no owner.</summary>
internal sealed record NamedRule(string Name, string Text, TypeDeclaration? Owner)
{
    public static IEnumerable<NamedRule> AllOf(Schema schema)
    {
        foreach (TypeDeclaration type in schema.Types)
        {
            foreach (WhereRule rule in type.Rules)
            {
                yield return new NamedRule($"{schema.NameOf(type)}.{rule.Label}", rule.Text, type);
            }

            if (type is Entity entity)
            {
                foreach (UniqueRule rule in entity.UniqueRules)
                {
                    yield return new NamedRule($"{schema.NameOf(type)}.{rule.Label}", rule.Text, type);
                }
            }
        }

        foreach (Algorithm global in schema.Declarations.OfType<Algorithm>())
        {
            foreach (WhereRule rule in global.Rules)
            {
                yield return new NamedRule($"{schema.NameOf(global)}.{rule.Label}", rule.Text, null);
            }
        }
    }
}

/// <summary>A line <c>RULE Declaration.Label [WITH word...] [IN schema...]</c> of an overlay of explanations.</summary>
internal sealed record RulePattern(string Name, string[] Words, string[] Schemas)
{
    public const string Keyword = "RULE";

    /// <summary>Null where the line is malformed.</summary>
    public static RulePattern? Parse(string[] line)
    {
        int schemasStart = Array.IndexOf(line, "IN");
        string[] schemas = schemasStart < 0 ? [] : line[(schemasStart + 1)..];
        if (schemasStart >= 0 && schemas.Length == 0)
        {
            return null;
        }

        string[] selector = schemasStart < 0 ? line : line[..schemasStart];
        return selector switch
        {
            [Keyword, string name] => new RulePattern(name, [], schemas),
            [Keyword, string name, "WITH", _, ..] => new RulePattern(name, selector[3..], schemas),
            _ => null,
        };
    }

    public bool IsFor(Schema schema) =>
        Schemas.Length == 0 || Schemas.Contains(schema.Name, StringComparer.OrdinalIgnoreCase);

    public bool Matches(NamedRule rule)
    {
        if (!FileSystemName.MatchesSimpleExpression(Name, rule.Name))
        {
            return false;
        }

        IEnumerable<string> tokens = Tokenizer.Split(rule.Text).Select(token => rule.Text[token.Offset..token.End]);
        return !Words.Except(tokens, StringComparer.OrdinalIgnoreCase).Any();
    }
}
