using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Expressions;

/// <summary>
/// USEDIN and ROLESOF. A role is an attribute that refers to an instance, named as in <c>'SCHEMA.ENTITY.ATTRIBUTE'</c>.
/// Neither gives <c>?</c>: what is indeterminate has no users.
/// </summary>
internal static class Roles
{
    private static StepValue NoUsers => StepValue.Aggregate(ValueList.Empty, AggregateType.AnyBag);

    /// <summary>The instances that refer to a value in a role, or in any for an empty one.</summary>
    public static StepValue Users(Evaluation context, in StepValue value, in StepValue role)
    {
        if (!role.IsString)
        {
            return NoUsers;
        }

        string text = role.Text;
        if (text.Length == 0)
        {
            return Users(context, value, ReferenceTable.AnyAttribute, null);
        }

        string[] names = text.Split('.');
        EntityType? entity = FindEntity(context.Schema, names);
        EntityAttribute? attribute = entity?.FindAttribute(names[^1]);
        return attribute is null ? NoUsers : Users(context, value, attribute.Id, entity);
    }

    /// <summary>The instances of an entity, or of any for null, that refer to a value through an attribute.</summary>
    public static StepValue Users(Evaluation context, in StepValue value, int attribute, EntityType? entity)
    {
        if (!value.TryGetRow(out _, out _))
        {
            return NoUsers;
        }

        var instance = Instance.Of(value, context.Schema);
        context.Trace?.ReadingReferrers(instance, null);
        return instance.View!.References.Referrers(
            instance.Row,
            attribute,
            entity,
            AggregateType.AnyBag,
            repeats: false
        );
    }

    /// <summary>The names of the roles that a value plays.</summary>
    public static StepValue Of(Evaluation context, in StepValue value)
    {
        StepValue users = Users(context, value, ReferenceTable.AnyAttribute, null);
        var roles = new HashSet<EntityAttribute>();
        if (value.TryGetRow(out _, out int row))
        {
            foreach (StepValue user in users.AsList())
            {
                AddRoles(Instance.Of(user, context.Schema), row, roles);
            }
        }

        IEnumerable<StepValue> names = roles
            .OrderBy(role => role.ToString(), StringComparer.Ordinal)
            .SelectMany(role => TypeNames.Qualified(context.Schema, role.DeclaringEntity.Id, "." + role.Name));
        return StepValue.FromElements(names).WithType(AggregateType.AnySet);
    }

    /// <summary>The entity of a role, by its name here or in a schema that it was taken from.</summary>
    private static EntityType? FindEntity(StepSchema schema, string[] role)
    {
        if (role is not [.., string entity, _])
        {
            return null;
        }

        string? qualifier = role.Length > 2 ? role[^3] : null;
        foreach (SchemaBuilder.QualifiedName listed in schema.Description.TypeNames)
        {
            bool schemaFits =
                !listed.IsAmbiguous || listed.Schema.Equals(qualifier, StringComparison.OrdinalIgnoreCase);
            if (schemaFits && listed.Name.Equals(entity, StringComparison.OrdinalIgnoreCase))
            {
                return schema.TypeAt(listed.Type) as EntityType;
            }
        }

        return schema.FindType(entity) as EntityType;
    }

    /// <summary>Adds the first declaration of each attribute through which an instance refers to a row.</summary>
    private static void AddRoles(in Instance user, int row, HashSet<EntityAttribute> roles)
    {
        var targets = new List<int>();
        for (int index = 0; index < user.Layout.Positions.Length; index++)
        {
            int position = user.Layout.Positions[index];
            if (position < 0)
            {
                continue;
            }

            targets.Clear();
            References.InValue(user.ValueAt(position), targets);
            if (targets.Contains(row))
            {
                roles.Add(user.Type.Shape.Original(index));
            }
        }
    }
}
