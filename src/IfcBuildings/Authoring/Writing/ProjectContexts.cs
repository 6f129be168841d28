using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>Finds the representation contexts of a project, and adds those that it lacks.</summary>
internal sealed class ProjectContexts(IfcProject project, double metresPerUnit)
{
    public const string BodyIdentifier = "Body";
    public const string AxisIdentifier = "Axis";

    private const string ModelType = "Model";

    /// <summary>In metres: the precision of a new context, and the finest that shapes are checked to.</summary>
    private const double DefaultPrecision = 1e-5;

    /// <summary>The distance in metres below which the model takes two points for one.</summary>
    public double Tolerance => Math.Max(DefaultPrecision, (FindModel()?.Precision?.Value ?? 0) * metresPerUnit);

    public IfcGeometricRepresentationSubContext Body() =>
        SubContext(BodyIdentifier, IfcGeometricProjectionEnum.MODEL_VIEW);

    public IfcGeometricRepresentationSubContext Axis() =>
        SubContext(AxisIdentifier, IfcGeometricProjectionEnum.GRAPH_VIEW);

    private IfcGeometricRepresentationSubContext SubContext(string identifier, IfcGeometricProjectionEnum view)
    {
        IfcGeometricRepresentationContext parent = FindModel() ?? AddModel();
        foreach (IfcGeometricRepresentationSubContext existing in parent.HasSubContexts)
        {
            if (existing.ContextIdentifier?.Value == identifier && existing.TargetView == view)
            {
                return existing;
            }
        }

        return project.Model!.Add(
            new IfcGeometricRepresentationSubContext(parent, view)
            {
                ContextIdentifier = identifier,
                ContextType = ModelType,
            }
        );
    }

    /// <summary>Some exporters give their plan three dimensions too, so the type decides first.</summary>
    private IfcGeometricRepresentationContext? FindModel()
    {
        IfcGeometricRepresentationContext? found = null;
        foreach (IfcRepresentationContext listed in project.RepresentationContexts ?? [])
        {
            if (
                listed is IfcGeometricRepresentationSubContext
                || listed is not IfcGeometricRepresentationContext { CoordinateSpaceDimension.Value: 3 } context
            )
            {
                continue;
            }

            if (context.ContextType?.Value == ModelType)
            {
                return context;
            }

            found ??= context;
        }

        return found;
    }

    private IfcGeometricRepresentationContext AddModel()
    {
        var context = new IfcGeometricRepresentationContext
        {
            ContextType = ModelType,
            CoordinateSpaceDimension = 3,
            Precision = DefaultPrecision / metresPerUnit,
            WorldCoordinateSystem = Frame.Identity.ToPlacement(isFlat: false),
        };
        project.RepresentationContexts = [.. project.RepresentationContexts ?? [], context];
        return context;
    }
}
