namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>A side of a chart: the line on which one parameter has the given value.</summary>
internal readonly record struct ChartBorder(
    SurfaceAxis Axis,
    double Value,
    BorderKind Kind,
    int PoleVertex = ChartPoint.Unassigned
);
