using IfcCodegen.Checks.Ids.Facets;
using IfcCodegen.Checks.Ids.Values;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Ids.Checking;

/// <summary>Finds what a well-formed specification asks that no model of the release can have.</summary>
internal sealed class SpecificationAudit(IdsSpecification specification, TargetModel target)
{
    private readonly StepSchema _schema = target.Model.Schema;
    private readonly List<string> _notes = [];

    private IEnumerable<EntityType> ConcreteEntities =>
        _schema.Types.OfType<EntityType>().Where(entity => !entity.IsAbstract);

    public List<string> Run()
    {
        if ((specification.Releases & target.Release) == IfcReleases.None)
        {
            Note(specification.Line, "ifcVersion does not name the model's release. It was checked all the same.");
        }

        if (specification.Occurrence == Usage.Prohibited && specification.Requirements.Count > 0)
        {
            Note(
                specification.Line,
                "The specification prohibits what it applies to, so its requirements are ignored."
            );
        }

        IEnumerable<Facet> required = specification.Requirements.Select(requirement => requirement.Facet);
        foreach (Facet facet in specification.Applicability.Concat(required))
        {
            AuditPatterns(facet);

            // A partial schema cannot tell that a name is not real.
            if (!_schema.IsPartial)
            {
                AuditNames(facet);
            }
        }

        return _notes;
    }

    private void AuditPatterns(Facet facet)
    {
        foreach (XsdPattern pattern in facet.Constraints.SelectMany(constraint => constraint?.Patterns ?? []))
        {
            string text = pattern.Text;
            bool endsInAnchor = text.EndsWith('$') && !text.EndsWith(@"\$", StringComparison.Ordinal);
            if (text.StartsWith('^') || endsInAnchor)
            {
                Note(facet.Line, $"In {Quoting.Quote(text)}, ^ and $ are ordinary characters: XSD has no anchors.");
            }
        }
    }

    private void AuditNames(Facet facet)
    {
        switch (facet)
        {
            case EntityFacet entity:
                AuditEntity(entity);
                break;
            case PartOfFacet partOf:
                AuditEntity(partOf.Whole);
                break;
            case AttributeFacet attribute:
                AuditAttribute(attribute);
                break;
            case PropertyFacet { DataType: { } dataType } property:
                AuditDataType(property, dataType);
                break;
        }
    }

    private void AuditEntity(EntityFacet facet)
    {
        bool mayMatch = ConcreteEntities.Any(entity => facet.MayMatch(entity, target));
        if (!mayMatch && facet.Name.Literals.Count == 0)
        {
            Note(facet.Line, $"{_schema} has no entity {facet.Name}. Entities are named in capitals.");
        }

        // A list for several releases rightly has entities that this one lacks, as long as it has one of them.
        bool mayBeOfOtherRelease = mayMatch && specification.Releases != target.Release;
        foreach (string name in facet.Name.Literals.Select(literal => literal.Text))
        {
            var entity = _schema.FindType(name) as EntityType;
            string capitals = name.ToUpperInvariant();
            if (entity is not null && name != capitals)
            {
                Note(facet.Line, $"{Quoting.Quote(name)} matches nothing. Write it in capitals: {capitals}.");
            }
            else if (entity is { IsAbstract: true })
            {
                Note(facet.Line, $"{name} is abstract and matches nothing, since IDS leaves subtypes out. List them.");
            }
            else if (entity is null && !IsNameByType(name))
            {
                string hint = mayBeOfOtherRelease ? " It may be meant for another release." : "";
                Note(facet.Line, $"{_schema} has no entity {Quoting.Quote(name)}.{hint}");
            }
        }
    }

    private bool IsNameByType(string name) =>
        ConcreteEntities.Any(entity => Ifc2x3Occurrences.PossibleNames(entity.Name, target).Contains(name));

    private void AuditAttribute(AttributeFacet facet)
    {
        EntityFacet? selector = specification.Applicability.OfType<EntityFacet>().FirstOrDefault();
        EntityType[] owners = [.. ConcreteEntities.Where(entity => selector?.MayMatch(entity, target) ?? true)];
        if (owners.Length == 0)
        {
            // The entity is at fault, and has its own note.
            return;
        }

        EntityAttribute[] attributes = [.. owners.SelectMany(facet.AttributesOf).Distinct()];
        IEnumerable<string> named = facet.Name.Literals.Select(literal => literal.Text);
        List<string> unreal = [.. named.Except(attributes.Select(attribute => attribute.Name)).Select(Quoting.Quote)];
        if (attributes.Length == 0 && unreal.Count == 0)
        {
            unreal.Add(facet.Name.ToString());
        }

        string lacking = owners.Length == 1 ? $"{owners[0].Name} has no" : "No entity that this applies to has an";
        foreach (string name in unreal)
        {
            Note(facet.Line, $"{lacking} explicit attribute {name} in {_schema}. Letter case counts.");
        }

        ExpressType[] types = [.. attributes.Select(attribute => attribute.Type).Distinct()];
        if (types.Length == 1)
        {
            AuditValue(facet.Line, facet.Value, types[0]);
        }
    }

    private void AuditDataType(PropertyFacet facet, string dataType)
    {
        NamedType? type = _schema.FindType(dataType);
        if (type is DefinedType or EnumerationType)
        {
            AuditValue(facet.Line, facet.Value, type);
        }
        else
        {
            Note(facet.Line, $"{_schema} has no data type {Quoting.Quote(dataType)}.");
        }
    }

    private void AuditValue(int line, Constraint? value, ExpressType type)
    {
        if (value is null || ModelValues.KindOf(type) is not { } kind)
        {
            return;
        }

        foreach (Literal literal in value.Literals.Where(literal => !literal.CanBe(kind)))
        {
            string hint = kind switch
            {
                ScalarKind.Boolean => "write true or false",
                ScalarKind.Integer => "write a whole number such as 42",
                ScalarKind.Real => "write a number such as 1234.5",
                _ => "IDS compares only texts, numbers and booleans",
            };
            Note(line, $"{Quoting.Quote(literal.Text)} equals no {type}: {hint}.");
        }

        if (value.Patterns.Count > 0 && kind is ScalarKind.Integer or ScalarKind.Real)
        {
            Note(line, $"A pattern matches no {type}, which is a number. Use bounds.");
        }
    }

    private void Note(int line, string text) => _notes.Add(FormattableString.Invariant($"IDS line {line}: {text}"));
}
