using ExpressParser.Model;

namespace IfcGenerator.Inputs;

/// <summary>Checks the placeholders of a sentence against a rule, so that the runtime can trust them.</summary>
internal static class SentencePlaceholders
{
    private const string RepeatedPrefix = "REPEATED ";

    /// <summary>Null, or what is wrong with the sentence.</summary>
    public static string? FindFault(string sentence, NamedRule rule, Schema schema)
    {
        const string Unbalanced = "The braces of the sentence do not pair up.";
        string[] pieces = sentence.Split('{');
        if (pieces[0].Contains('}', StringComparison.Ordinal))
        {
            return Unbalanced;
        }

        foreach (string piece in pieces[1..])
        {
            if (piece.Split('}') is not [string placeholder, _])
            {
                return Unbalanced;
            }

            if (!Fits(placeholder, rule, schema))
            {
                return $"{{{placeholder}}} names nothing that {rule.Name} can show.";
            }
        }

        return null;
    }

    private static bool Fits(string placeholder, NamedRule rule, Schema schema) =>
        placeholder switch
        {
            "SELF" => rule.Owner is not null,
            "FIELD" => rule.Owner is not (null or Entity),
            "PICKED" => rule.Text.Contains("QUERY", StringComparison.OrdinalIgnoreCase),
            _ => rule.Owner is Entity entity && IsPath(placeholder, entity, schema),
        };

    /// <summary>Past its first step a path may lead to a subtype or through a select, so any entity does.</summary>
    private static bool IsPath(string placeholder, Entity start, Schema schema)
    {
        bool isRepeated = placeholder.StartsWith(RepeatedPrefix, StringComparison.Ordinal);
        string path = isRepeated ? placeholder[RepeatedPrefix.Length..] : placeholder;
        IEnumerable<Entity> owners = [start];
        foreach (string step in path.Split('.'))
        {
            string[] attributeAndEntity = step.Split('\\', 2);
            if (owners.All(owner => owner.FindAttribute(attributeAndEntity[0]) is null))
            {
                return false;
            }

            owners = schema.Types.OfType<Entity>();
            if (attributeAndEntity is [_, string name])
            {
                if (SchemaLookup.EntityNamed(name, schema) is not { } entity)
                {
                    return false;
                }

                owners = [entity];
            }
        }

        return true;
    }
}
