using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>
/// Adds a project and its spatial structure to a model of any release. Each call returns what it made as a <c>T</c>, a
/// class of the model's release or of the core. A call that throws changes nothing.
/// </summary>
public static class ProjectAuthoringExtensions
{
    /// <summary>Adds the model's IfcProject, with its units and its context for three dimensions.</summary>
    /// <exception cref="InvalidOperationException">The model has a project already.</exception>
    public static T AddProject<T>(this StepModel model, string name, LengthUnit unit = LengthUnit.Metre)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(model);
        Require.Label(name);
        if (!Enum.IsDefined(unit))
        {
            throw new ArgumentOutOfRangeException(nameof(unit), unit, "This is no length unit.");
        }

        StepModel core = model.View(CoreSchema.Instance);
        if (core.All<IfcProject>() is [var existing, ..])
        {
            throw new InvalidOperationException($"The model has a project already: {existing}.");
        }

        using StepTransaction transaction = core.BeginTransaction();
        core.Add(
            new IfcProject
            {
                GlobalId = core.NewGlobalId(),
                Name = name,
                UnitsInContext = ProjectUnits.For(unit),
                RepresentationContexts = [],
            }
        );
        T project = CompleteProject<T>(core);
        transaction.Commit();
        return project;
    }

    /// <summary>Adds an IfcSite to a project, at its origin.</summary>
    public static T AddSite<T>(this StepEntity project, string name)
        where T : class
    {
        using var edit = AuthoringEdit.On(project);
        var whole = AuthoringEdit.Expect<IfcProject>(project, "project");
        return edit.Finish<T>(AddPlace(edit, whole, nameof(IfcSite), name, elevation: 0));
    }

    /// <summary>Adds an IfcBuilding to a site, at its origin.</summary>
    public static T AddBuilding<T>(this StepEntity site, string name)
        where T : class
    {
        using var edit = AuthoringEdit.On(site);
        var whole = AuthoringEdit.Expect<IfcSite>(site, "site");
        return edit.Finish<T>(AddPlace(edit, whole, nameof(IfcBuilding), name, elevation: 0));
    }

    /// <summary>Adds an IfcBuildingStorey to a building, at an elevation in metres above its origin.</summary>
    public static T AddStorey<T>(this StepEntity building, string name, double elevation)
        where T : class
    {
        Require.Number(elevation);
        using var edit = AuthoringEdit.On(building);
        var whole = AuthoringEdit.Expect<IfcBuilding>(building, "building");
        var storey = (IfcBuildingStorey)AddPlace(edit, whole, nameof(IfcBuildingStorey), name, elevation);

        // IFC 4.3 deprecates the attribute, and goes by the placement alone.
        if (!edit.IsIfc4x3)
        {
            storey.Elevation = edit.Shapes.Length(elevation);
        }

        return edit.Finish<T>(storey);
    }

    /// <summary>Adds a type object of the entity that <typeparamref name="T"/> is, such as IfcWallType.</summary>
    public static T AddType<T>(this StepModel model, string name)
        where T : StepEntity
    {
        using var edit = new AuthoringEdit(model);
        return edit.Finish<T>(edit.AddObject<IfcTypeProduct>(typeof(T).Name, name));
    }

    private static T CompleteProject<T>(StepModel core)
        where T : class
    {
        using var edit = new AuthoringEdit(core);
        edit.SetOwnerHistory(edit.Project);
        edit.Contexts.Body();
        if (core.Header.Description.All(string.IsNullOrEmpty))
        {
            string view = edit.IsIfc2x3 ? "CoordinationView" : "DesignTransferView";
            core.Header.Description = [$"ViewDefinition [{view}]"];
        }

        return edit.Finish<T>(edit.Project);
    }

    private static IfcSpatialStructureElement AddPlace(
        AuthoringEdit edit,
        IfcObjectDefinition whole,
        string entityName,
        string name,
        double elevation
    )
    {
        Frame frame = Frame.Identity with { Origin = new(0, 0, elevation) };
        var place = edit.AddProduct<IfcSpatialStructureElement>(entityName, name, whole as IfcProduct, frame);
        SpatialLinks.MakePart(edit.Edit, place, whole);
        return place;
    }
}
