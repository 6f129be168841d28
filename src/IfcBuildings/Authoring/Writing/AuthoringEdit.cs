using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>
/// One authoring call, which is undone unless it is finished. It keeps nothing between calls, so the caller may edit
/// units and contexts, or roll back, at any time.
/// </summary>
internal sealed class AuthoringEdit : IDisposable
{
    private readonly ModelEdit _edit;

    public AuthoringEdit(StepModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        IReadOnlyList<IfcProject> projects = model.View(CoreSchema.Instance).All<IfcProject>();
        if (projects.Count != 1)
        {
            throw new InvalidOperationException(
                $"Authoring needs one project, and the model has {projects.Count}. AddProject gives it a first one."
            );
        }

        Project = projects[0];
        if (Project.InRelease().EntityType.Schema.IsPartial)
        {
            throw new InvalidOperationException("Authoring needs a model with the schema of its release.");
        }

        double metresPerUnit = model.GetUnitSystem().Length.Factor
            ?? throw new InvalidOperationException($"The length unit of {Project} cannot be converted to metres.");
        Contexts = new ProjectContexts(Project, metresPerUnit);
        Shapes = new ShapeWriter(metresPerUnit, Contexts.Tolerance);
        _edit = new ModelEdit(Project);
    }

    public IfcProject Project { get; }

    public ProjectContexts Contexts { get; }

    public ShapeWriter Shapes { get; }

    public ModelEdit Edit => _edit;

    /// <summary>IFC2X3 is the only release without this entity.</summary>
    public bool IsIfc2x3 => _edit.Release.FindType(nameof(IfcTessellatedFaceSet)) is null;

    /// <summary>IFC 4.3 is the first release with this entity.</summary>
    public bool IsIfc4x3 => _edit.Release.FindType("IfcFacility") is not null;

    public static AuthoringEdit On(StepEntity instance) => new(instance.InCore().Model!);

    /// <summary>An instance that the caller gave, in the core view.</summary>
    public static T Expect<T>(StepEntity given, string kind)
        where T : class => given.InCore() as T ?? throw new ArgumentException($"{given} is no {kind}.");

    /// <summary>Adds an object or type of the release, with what is mandatory there.</summary>
    public T AddObject<T>(string entityName, string name)
        where T : IfcRoot
    {
        Require.Label(name);
        if (_edit.Release.FindType(entityName) is not EntityType { IsAbstract: false } entity)
        {
            throw new ArgumentException($"{_edit.Release} has no entity {entityName} that can have instances.");
        }

        StepEntity added = _edit.Core.Add(entity.CreateInstance());
        T root = added.As<T>() ?? throw new ArgumentException($"An {entityName} is no {typeof(T).Name}.");
        root.GlobalId = _edit.Core.NewGlobalId();
        root.Name = name;
        SetOwnerHistory(root);
        FillMandatory(root.InRelease());
        return root;
    }

    /// <summary>Adds a product whose placement is given in metres, relative to another product.</summary>
    public T AddProduct<T>(string entityName, string name, IfcProduct? parent, Frame frame)
        where T : IfcProduct
    {
        if (parent?.ObjectPlacement is IfcLocalPlacement { RelativePlacement: IfcAxis2Placement2D })
        {
            throw new ArgumentException($"{parent} is placed in two dimensions, so nothing in three can follow it.");
        }

        T product = AddObject<T>(entityName, name);
        product.ObjectPlacement = new IfcLocalPlacement
        {
            PlacementRelTo = parent?.ObjectPlacement,
            RelativePlacement = Shapes.Placement(frame),
        };
        return product;
    }

    /// <summary>Adds an element or space to a place of the spatial structure.</summary>
    public T AddTo<T>(StepEntity place, string entityName, string name, Frame frame)
        where T : IfcProduct
    {
        var parent = Expect<IfcSpatialStructureElement>(place, "storey or other part of the spatial structure");
        T product = AddProduct<T>(entityName, name, parent, frame);
        StoreyAssignment.Assign(_edit, [product], parent);
        return product;
    }

    public void SetOwnerHistory(IfcRoot root)
    {
        IfcOwnerHistory? history = OwnerHistories.Demanded(_edit.Core, _edit.Release, Project);
        if (history is not null)
        {
            root.OwnerHistory = history;
        }
    }

    public void SetBody(IfcProduct product, IfcExtrudedAreaSolid solid) => SetBody(product, "SweptSolid", [solid]);

    public void SetBody(IfcProduct product, string representationType, IList<IfcRepresentationItem> items)
    {
        var body = new IfcShapeRepresentation
        {
            ContextOfItems = Contexts.Body(),
            RepresentationIdentifier = ProjectContexts.BodyIdentifier,
            RepresentationType = representationType,
            Items = items,
        };
        product.Representation = new IfcProductDefinitionShape { Representations = [body] };
    }

    /// <summary>Commits, and gives the new instance as the class that the caller asked for.</summary>
    public T Finish<T>(StepEntity made)
        where T : class
    {
        StepEntity own = made.InRelease();
        T answer = own.As<T>()
            ?? throw new ArgumentException($"An {own.EntityName} of {_edit.Release} is no {typeof(T).FullName}.");
        _edit.Commit();
        return answer;
    }

    public void Dispose() => _edit.Dispose();

    /// <summary>Releases differ in which enumerations and flags they demand. Each gets its neutral value.</summary>
    private static void FillMandatory(StepEntity instance)
    {
        foreach (EntityAttribute attribute in instance.EntityType.Attributes)
        {
            if (attribute.Kind != AttributeKind.Explicit || attribute.IsOptional)
            {
                continue;
            }

            if (attribute.Type is EnumerationType enumeration && enumeration.Items.Contains("NOTDEFINED"))
            {
                instance.SetValue(attribute.Name, StepValue.FromItem("NOTDEFINED"));
            }
            else if (attribute.Type.Kind == ExpressTypeKind.Boolean)
            {
                instance.SetValue(attribute.Name, false);
            }
            else if (attribute.Name == nameof(IfcSpatialStructureElement.CompositionType))
            {
                instance.SetValue(attribute.Name, StepValue.FromItem("ELEMENT"));
            }
            else if (instance.GetValue(attribute.Name).IsUnset)
            {
                throw new ArgumentException($"An {instance.EntityName} needs a {attribute.Name}. Add it as a record.");
            }
        }
    }
}
