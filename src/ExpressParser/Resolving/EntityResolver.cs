using ExpressParser.Model;
using ExpressParser.Syntax;

namespace ExpressParser.Resolving;

/// <summary>The third pass: attributes, and then what refers to attributes and subtypes.</summary>
internal sealed class EntityResolver(SchemaScope scope, TypeResolver types)
{
    /// <summary>The supertypes must have theirs already.</summary>
    public void ResolveAttributes(Entity entity)
    {
        foreach (AttributeSyntax syntax in ((EntitySyntax)entity.Syntax).Attributes)
        {
            EntityAttribute? redeclared = syntax.Name.Supertype is null
                ? ImplicitlyRedeclared(entity, syntax)
                : Find(entity, syntax.Name, mayBeOwn: false);
            var attribute = new EntityAttribute(entity, syntax, types.Resolve(syntax.Type, scope, entity), redeclared);
            if (redeclared is null && DeclaresAlready(entity, attribute.Name))
            {
                scope.Report(
                    DiagnosticKind.Duplicate,
                    syntax.Name.Name,
                    $"'{entity}' already has an attribute '{attribute.Name}'."
                );
            }
            else if (redeclared is not null && !CanBecome(redeclared, attribute.Kind))
            {
                string current = $"'{redeclared.Owner}.{redeclared.Name}' is {Describe(redeclared.Kind)}";
                scope.Report(
                    DiagnosticKind.UnknownAttribute,
                    syntax.Name.Name,
                    $"{current}, and cannot become {Describe(attribute.Kind)}."
                );
            }
            else
            {
                entity.Attributes.Add(attribute);
            }
        }
    }

    /// <summary>Every entity must have its attributes already.</summary>
    public void ResolveClauses(Entity entity)
    {
        var syntax = (EntitySyntax)entity.Syntax;
        foreach (
            EntityAttribute inverse in entity.Attributes.Where(attribute => attribute.Kind == AttributeKind.Inverse)
        )
        {
            inverse.Role = RoleOf(inverse);
        }

        foreach (UniqueSyntax unique in syntax.UniqueRules)
        {
            string label = unique.Label?.Text ?? FormattableString.Invariant($"UR{entity.UniqueRules.Count + 1}");
            EntityAttribute[] attributes =
            [
                .. unique.Attributes.Select(name => Find(entity, name, mayBeOwn: true)).OfType<EntityAttribute>(),
            ];
            entity.UniqueRules.Add(
                new UniqueRule(label, attributes, entity.File.Text[unique.Start..unique.End].Trim())
            );
        }

        Fill(entity.OwnConstraint, entity, syntax.IsAbstract, syntax.Subtypes is null ? [] : [syntax.Subtypes]);
    }

    public void ResolveConstraint(SubtypeConstraint constraint)
    {
        var syntax = (SubtypeConstraintSyntax)constraint.Syntax;
        Entity? entity = scope.Require<Entity>(syntax.Entity, "an entity", constraint);
        if (entity is not null)
        {
            Fill(constraint, entity, syntax.IsAbstract, syntax.Constraints);
        }
    }

    private static string Describe(AttributeKind kind) => kind.ToString().ToLowerInvariant();

    private static bool DeclaresAlready(Entity entity, string name) =>
        entity.Attributes.Exists(other => other.Original == other && other.IsNamed(name));

    /// <summary>
    /// A redeclaration keeps the kind, but an attribute that was first explicit may be derived or explicit.
    /// </summary>
    private static bool CanBecome(EntityAttribute redeclared, AttributeKind kind) =>
        kind == redeclared.Kind
        || (redeclared.Original.Kind == AttributeKind.Explicit && kind != AttributeKind.Inverse);

    /// <summary>Some published schemas derive an attribute again without naming the supertype.</summary>
    private static EntityAttribute? ImplicitlyRedeclared(Entity entity, AttributeSyntax syntax) =>
        syntax.Derivation is not null
        && entity.FindAttribute(syntax.Name.Name.Text) is { Original.Kind: AttributeKind.Derived } inherited
            ? inherited
            : null;

    private void Fill(
        SubtypeConstraint constraint,
        Entity entity,
        bool isAbstract,
        IEnumerable<SupertypeSyntax> expressions
    )
    {
        constraint.Entity = entity;
        constraint.IsAbstract = isAbstract;
        constraint.Expressions.AddRange(
            expressions.Select(expression => Resolve(expression, entity)).OfType<SubtypeExpression>()
        );
    }

    private SubtypeExpression? Resolve(SupertypeSyntax syntax, Entity supertype)
    {
        if (syntax.Operands.Count > 0)
        {
            var @operator = Enum.Parse<SubtypeOperator>(
                syntax.Token.Key.Replace("_", "", StringComparison.Ordinal),
                ignoreCase: true
            );
            return new SubtypeOperation(
                @operator,
                [.. syntax.Operands.Select(operand => Resolve(operand, supertype)).OfType<SubtypeExpression>()]
            );
        }

        // A schema that takes an entity does not get its subtypes with it, so the need is noted on the constraint.
        Entity? subtype = scope.Require<Entity>(syntax.Token, "an entity", supertype.OwnConstraint);
        if (subtype is not null && (subtype == supertype || !subtype.Is(supertype)))
        {
            scope.Report(
                DiagnosticKind.IgnoredSubtype,
                syntax.Token,
                $"'{subtype}' is not a subtype of '{supertype}', so the constraint leaves it out."
            );
            return null;
        }

        return subtype is null ? null : new SubtypeName(subtype);
    }

    private EntityAttribute? RoleOf(EntityAttribute inverse)
    {
        AttributeSyntax syntax = inverse.Syntax;
        IType referring = inverse.Type is AggregateType { Kind: AggregateKind.Set or AggregateKind.Bag } aggregate
            ? aggregate.Element
            : inverse.Type;
        if (referring is not Entity entity)
        {
            // An unknown name has been reported, and has left a generic type.
            bool isReported = ReferenceEquals(referring, SimpleType.Generic) && scope.HasErrors;
            if (!isReported)
            {
                scope.Report(
                    DiagnosticKind.UnknownType,
                    syntax.Type.Token,
                    "An inverse attribute is an entity, or a SET or BAG of one."
                );
            }

            return null;
        }

        EntityAttribute? role = Find(
            entity,
            new AttributeNameSyntax(syntax.RoleEntity, syntax.Role!, null),
            mayBeOwn: true
        );
        if (role is { Original.Kind: not AttributeKind.Explicit })
        {
            scope.Report(
                DiagnosticKind.UnknownAttribute,
                syntax.Role!,
                $"'{entity}.{role.Name}' is {Describe(role.Kind)}, and an inverse needs an explicit attribute."
            );
        }

        return role;
    }

    private EntityAttribute? Find(Entity entity, AttributeNameSyntax name, bool mayBeOwn)
    {
        Entity? holder = name.Supertype is null ? entity : scope.Require<Entity>(name.Supertype, "an entity", entity);
        if (holder is null)
        {
            return null;
        }

        if (!entity.Is(holder) || (holder == entity && !mayBeOwn))
        {
            scope.Report(
                DiagnosticKind.UnknownAttribute,
                name.Supertype!,
                $"'{holder}' is not a supertype of '{entity}'."
            );
            return null;
        }

        EntityAttribute? found = holder.FindAttribute(name.Name.Text);
        if (found is null)
        {
            string hint = NearName.Hint(name.Name.Text, holder.AllAttributes.Select(attribute => attribute.Name));
            scope.Report(
                DiagnosticKind.UnknownAttribute,
                name.Name,
                $"'{holder}' has no attribute '{name.Name}'.{hint}"
            );
        }

        return found;
    }
}
