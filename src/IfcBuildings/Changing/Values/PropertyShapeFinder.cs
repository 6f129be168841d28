using System.Runtime.CompilerServices;
using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>Finds the kind and type that a property is to have on an owner.</summary>
/// <param name="core">The core view.</param>
/// <param name="takesOthersUnit">
/// Whether a new property takes the unit of the model's others too, as the numbers of one column of a table do.
/// </param>
internal sealed class PropertyShapeFinder(StepModel core, bool takesOthersUnit)
{
    private static readonly EntityAttribute RootName = CoreAttributes.Of<IfcRoot>(nameof(IfcRoot.Name));

    /// <summary>
    /// For each model, the set in which a property was last found. Without it, a loop that gives 100,000 elements a new
    /// property would search a growing list of sets for each. An entry is checked whenever it is used.
    /// </summary>
    private static readonly ConditionalWeakTable<StepModel, Dictionary<(string, string), StepEntity>> KnownSets = new();

    private readonly Dictionary<(string, string), PropertyShape?> _declared = [];

    /// <summary>As the owner or its type has it, else as it is declared elsewhere. Null if the value decides.</summary>
    public PropertyShape? Find(StepEntity owner, string setName, string name)
    {
        FoundProperty? found = PropertyExtensions.Find(owner, setName, name);
        return found is null ? Declared(setName, name) : Of(found.Value);
    }

    /// <summary>A property without a value has no type of its own, and takes the declared one.</summary>
    public PropertyShape Of(FoundProperty found)
    {
        PropertyShape shape = PropertyShape.Of(found);
        return shape.TypeName is null ? shape with { TypeName = Declared(found.SetName, found.Name)?.TypeName } : shape;
    }

    public bool HasSetNamed(string setName) =>
        core.FindBy(RootName, setName).Any(set => set is IfcPropertySetDefinition);

    /// <summary>Gives a new property a shape that the caller knows, in place of the standard's template.</summary>
    /// <remarks>
    /// Without a kind it is of the model's others, or a quantity or single value as its set's name says.
    /// </remarks>
    public void Declare(string setName, string name, PropertyKind? kind, string? typeName)
    {
        PropertyShape? others = LikeOthers(setName, name);
        bool isQuantitySet = setName.StartsWith(PropertyPlan.QuantitySetPrefix, StringComparison.Ordinal);
        PropertyKind usualKind = isQuantitySet ? PropertyKind.Quantity : PropertyKind.SingleValue;
        _declared[(setName, name)] = Combine(new PropertyShape(kind ?? others?.Kind ?? usualKind, typeName), others);
    }

    /// <summary>
    /// What is known of a property apart from any owner: from the standard's template, else from the model's others.
    /// </summary>
    public PropertyShape? Declared(string setName, string name)
    {
        if (!_declared.TryGetValue((setName, name), out PropertyShape? shape))
        {
            shape = Combine(FromTemplate(setName, name), LikeOthers(setName, name));
            _declared[(setName, name)] = shape;
        }

        return shape;
    }

    private static PropertyShape? ShapeIn(StepEntity set, string setName, string name)
    {
        if (set.Model is null || set is not (IfcPropertySet or IfcElementQuantity))
        {
            return null;
        }

        foreach (FoundProperty found in PropertyFinder.InSet(set))
        {
            PropertyShape? shape = found.SetName == setName && found.Name == name ? found.Read(PropertyShape.Of) : null;
            if (shape?.TypeName is not null)
            {
                return shape;
            }
        }

        return null;
    }

    /// <summary>
    /// A template gives kind and type. The model's others add their unit or enumeration, if they agree.
    /// </summary>
    private static PropertyShape? Combine(PropertyShape? template, PropertyShape? others)
    {
        if (template is null || others is null)
        {
            return template ?? others;
        }

        if (template.TypeName is null)
        {
            return template.Kind == others.Kind ? others : template;
        }

        if (template.Kind == others.Kind && others.Enumeration is not null)
        {
            return others;
        }

        bool measuresTheSame = UnitKinds.OfMeasure(template.TypeName) == UnitKinds.OfMeasure(others.TypeName!);
        return measuresTheSame ? template with { Unit = others.Unit } : template;
    }

    private PropertyShape? FromTemplate(string setName, string name)
    {
        PropertyTemplate? template = StandardTemplates.Of(core)?.FindIfAvailable(setName)?.Find(name);
        return template is null ? null : PropertyShape.Of(template);
    }

    private PropertyShape? LikeOthers(string setName, string name)
    {
        Dictionary<(string, string), StepEntity> knownSets = KnownSets.GetValue(core, static _ => []);
        foreach (StepEntity set in Candidates(knownSets.GetValueOrDefault((setName, name)), setName))
        {
            PropertyShape? shape = ShapeIn(set, setName, name);
            if (shape is not null)
            {
                knownSets[(setName, name)] = set;
                return takesOthersUnit || shape.Enumeration is not null ? shape : shape with { Unit = null };
            }
        }

        return null;
    }

    private IEnumerable<StepEntity> Candidates(StepEntity? known, string setName)
    {
        if (known is not null)
        {
            yield return known;
        }

        foreach (StepEntity set in core.FindBy(RootName, setName))
        {
            yield return set;
        }
    }
}
