using System.Reflection;
using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Storage;

namespace IfcCodegen.Model;

/// <summary>
/// Finds an instance's object of a class that its own object does not extend. Such an object is called a facet.
/// </summary>
internal static class Facets
{
    /// <summary>Null if the instance is not of the type.</summary>
    public static T? Find<T>(in Instance instance)
        where T : class
    {
        if (instance.Type.Schema.TypeOfClass(typeof(T)) is { } wanted)
        {
            return InOwnSchema<T>(instance, wanted);
        }

        if (instance.View is null)
        {
            return null;
        }

        // The other releases are left out: code may well try each release's class in turn, to learn which it has.
        RecordStore store = instance.View.Store;
        StepSchema other = PartialSchemaOf<T>.Schema ?? store.Schema;
        if (other == instance.Type.Schema || other.TypeOfClass(typeof(T)) is not { } wantedThere)
        {
            return null;
        }

        return InOwnSchema<T>(Instance.At(store.Views.For(other), instance.Row), wantedThere);
    }

    private static T? InOwnSchema<T>(in Instance instance, NamedType wanted)
        where T : class
    {
        if (!instance.Type.IsKnown || !instance.Type.Is(wanted))
        {
            return null;
        }

        StepEntity main = instance.Draft?.Entity ?? instance.View!.Instances.At(instance.Row);
        if (main is T found)
        {
            return found;
        }

        EntityType facet = wanted as EntityType ?? DeepestMemberOf(wanted, instance.Type);
        object owner = instance.Draft ?? (object)instance.View!;
        return facet.Schema.ObjectFor(facet, new RecordHandle(owner, instance.Row)) as T;
    }

    private static EntityType DeepestMemberOf(NamedType select, EntityType type) =>
        type.Shape.Lineage.Last(part => !part.IsComplex && part.Is(select));

    /// <summary>The partial schema that a class was generated from, if it was from one.</summary>
    private static class PartialSchemaOf<T>
    {
        public static StepSchema? Schema { get; } = Locate();

        private static StepSchema? Locate()
        {
            foreach (PartialSchemaAttribute marker in typeof(T).Assembly.GetCustomAttributes<PartialSchemaAttribute>())
            {
                if (marker.Schema.TypeOfClass(typeof(T)) is not null)
                {
                    return marker.Schema;
                }
            }

            return null;
        }
    }
}
