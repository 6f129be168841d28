using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>
/// Collects and checks changes to properties without touching the model, and then makes them together. Seeing all of
/// them tells which shared records must be split. Each property of an owner is planned once at most.
/// </summary>
/// <param name="edit">The edit that they are a part of.</param>
/// <param name="takesOthersUnit">As for <see cref="PropertyShapeFinder"/>.</param>
internal sealed class PropertyPlan(ModelEdit edit, bool takesOthersUnit = false)
{
    /// <summary>The standard reserves this prefix for quantity sets.</summary>
    public const string QuantitySetPrefix = "Qto_";

    private readonly ContentBuilder _contents = new(edit.Core, edit.Release);
    private readonly Dictionary<(IfcObjectDefinition Owner, TargetSet Target), List<MemberChange>> _changes = [];

    public PropertyShapeFinder Shapes { get; } = new(edit.Core, takesOthersUnit);

    /// <param name="owner">An instance of the core view.</param>
    /// <param name="setName">The set's name.</param>
    /// <param name="name">The property's name.</param>
    /// <param name="value">Any value that <c>SetProperty</c> takes.</param>
    /// <param name="quantity">What it must be a quantity of, if the caller says so.</param>
    /// <exception cref="ArgumentException">The change would make the model invalid.</exception>
    public void Set(StepEntity owner, string setName, string name, object? value, QuantityForm? quantity = null)
    {
        IfcObjectDefinition holder = AsOwner(owner);
        List<FoundProperty> own = OwnNamed(holder, setName, name);
        if (own.Count == 0)
        {
            PlanNew(holder, setName, name, value, quantity);
            return;
        }

        // Exporters write one set twice. Were one left as it is, the element would have two values.
        foreach (FoundProperty found in own.DistinctBy(found => found.Set))
        {
            PropertyContent content = _contents.Build(Demand(Shapes.Of(found), quantity), value);
            if (!own.TrueForAll(content.IsHeldBy))
            {
                Note(holder, TargetOf(found), new MemberChange(name, content));
            }
        }
    }

    /// <returns>Whether the owner itself has the property.</returns>
    public bool Remove(StepEntity owner, string setName, string name)
    {
        IfcObjectDefinition holder = AsOwner(owner);
        List<FoundProperty> own = OwnNamed(holder, setName, name);
        if (own.Exists(found => found.IsAttribute))
        {
            throw new ArgumentException("A predefined property is edited through its record.");
        }

        foreach (FoundProperty found in own.DistinctBy(found => found.Set))
        {
            Note(holder, TargetOf(found), new MemberChange(name, null));
        }

        return own.Count > 0;
    }

    public void Apply()
    {
        Dictionary<SetChange, List<IfcObjectDefinition>> ownersByChange = [];
        foreach (((IfcObjectDefinition owner, TargetSet target), List<MemberChange> members) in _changes)
        {
            var change = new SetChange(target, members);
            ownersByChange.TryAdd(change, []);
            ownersByChange[change].Add(owner);
        }

        var sets = new SetOwnership(edit);
        var writer = new MemberWriter(edit);
        writer.WriteWhereAllUsersAgree(ownersByChange.Where(IsInPlace).Select(group => group.Key));
        foreach ((SetChange change, List<IfcObjectDefinition> owners) in ownersByChange)
        {
            IfcPropertySetDefinition set = sets.Exclusive(change.Target, owners);
            foreach (MemberChange member in change.Members)
            {
                writer.Write(set, member);
            }

            if (MemberLists.IsEmpty(set))
            {
                sets.Detach(set, owners);
            }
        }
    }

    private static bool IsInPlace(KeyValuePair<SetChange, List<IfcObjectDefinition>> group) =>
        group.Key.Target.Existing is { } set && SetOwnership.BelongsOnlyTo(set, group.Value);

    private static IfcObjectDefinition AsOwner(StepEntity owner) =>
        owner as IfcObjectDefinition
        ?? throw new ArgumentException("Only an object, a type or a project takes property sets.");

    private static List<FoundProperty> OwnNamed(StepEntity owner, string setName, string name) =>
        PropertyFinder.Own(owner, setName).FindAll(found => found.Name == name);

    private static TargetSet TargetOf(FoundProperty found) =>
        new((IfcPropertySetDefinition)found.Set, found.SetName, found.IsQuantity);

    private static PropertyShape Demand(PropertyShape shape, QuantityForm? quantity)
    {
        if (quantity is not null && (shape.Kind != PropertyKind.Quantity || shape.TypeName != quantity.Measure))
        {
            throw new ArgumentException($"It exists, and is no {quantity.Entity}. Remove it first.");
        }

        return shape;
    }

    private static IEnumerable<StepEntity> SetsNamed(StepEntity? owner, string setName) =>
        owner is null ? [] : PropertyFinder.SetsOf(owner).Where(set => PropertyFinder.NameOfSet(set) == setName);

    private void PlanNew(IfcObjectDefinition owner, string setName, string name, object? value, QuantityForm? quantity)
    {
        if (string.IsNullOrWhiteSpace(setName) || string.IsNullOrWhiteSpace(name))
        {
            throw new ArgumentException("A new property and its set need names.");
        }

        ValueLimits.CheckLabel(setName, edit.Release);
        ValueLimits.CheckLabel(name, edit.Release);
        PropertyContent content = _contents.Build(ShapeOfNew(owner, setName, name, value, quantity), value);
        bool isQuantity = content.Shape.Kind == PropertyKind.Quantity;
        StepEntity? existing = SetsNamed(owner, setName)
            .FirstOrDefault(set => isQuantity ? set is IfcElementQuantity : set is IfcPropertySet);
        if (
            existing is not null
            && PropertyFinder.MembersOf(existing)!.Any(member => member.GetValue(nameof(IfcProperty.Name)) == name)
        )
        {
            throw new ArgumentException($"It is complex. Name one inside it, as in '{name}.Inner'.");
        }

        IfcTypeObject? soleOwner = existing is null ? owner as IfcTypeObject : null;
        Note(
            owner,
            new TargetSet((IfcPropertySetDefinition?)existing, setName, isQuantity, soleOwner),
            new MemberChange(name, content)
        );
    }

    private PropertyShape ShapeOfNew(
        StepEntity owner,
        string setName,
        string name,
        object? value,
        QuantityForm? quantity
    )
    {
        if (PropertyExtensions.Find(owner, setName, name) is { } inherited)
        {
            if (inherited.Within is not null)
            {
                throw new ArgumentException("It lies in a complex property of the type. Set it on the type.");
            }

            return Demand(Shapes.Of(inherited), quantity);
        }

        if (quantity is not null)
        {
            return new PropertyShape(PropertyKind.Quantity, quantity.Measure);
        }

        if (Shapes.Declared(setName, name) is { } declared)
        {
            return declared;
        }

        List<StepEntity> sets = [.. SetsNamed(owner, setName), .. SetsNamed(Hierarchy.TypeOf(owner), setName)];
        bool isQuantitySet =
            sets.Count > 0
                ? sets.TrueForAll(set => set is IfcElementQuantity)
                : setName.StartsWith(QuantitySetPrefix, StringComparison.Ordinal);
        return isQuantitySet ? new PropertyShape(PropertyKind.Quantity, null) : ContentBuilder.ShapeFor(value);
    }

    private void Note(IfcObjectDefinition owner, TargetSet target, MemberChange change)
    {
        _changes.TryAdd((owner, target), []);
        _changes[(owner, target)].Add(change);
    }
}
