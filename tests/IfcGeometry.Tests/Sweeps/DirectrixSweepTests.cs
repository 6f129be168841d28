using IfcCodegen.Geometry.Meshes;
using static IfcCodegen.Geometry.Tests.Sweeps.SweptShape;

namespace IfcCodegen.Geometry.Tests.Sweeps;

public class DirectrixSweepTests
{
    /// <summary>From 0 to 2 along X, and from 0 to 1 along Y.</summary>
    private const string Plank =
        "#2=IFCRECTANGLEPROFILEDEF(.AREA.,$,#3,2.,1.);#3=IFCAXIS2PLACEMENT2D(#4,$);#4=IFCCARTESIANPOINT((1.,0.5));";

    [Theory]
    [InlineData("IFCFIXEDREFERENCESWEPTAREASOLID")]
    [InlineData("IFCDIRECTRIXDERIVEDREFERENCESWEPTAREASOLID")]
    public void The_profiles_X_axis_takes_the_reference(string type)
    {
        TriangleMesh mesh = AssertSolid(
            10,
            $"#1={type}(#2,$,#10,IFCLENGTHMEASURE(2.),IFCLENGTHMEASURE(7.),#903);"
                + Plank
                + Polyline(10, "0.,0.,0.", "10.,0.,0."),
            1e-12
        );

        AssertBounds(new(2, -1, 0), new(7, 0, 2), mesh.Vertices);
    }

    [Fact]
    public void A_profile_outside_a_bend_follows_Pappus() =>
        AssertSolid(
            2 * 5.5 * Math.PI,
            "#1=IFCFIXEDREFERENCESWEPTAREASOLID(#2,$,#5,IFCPARAMETERVALUE(0.),IFCPARAMETERVALUE(180.),#903);"
                + "#5=IFCCIRCLE(#904,5.);"
                + Plank
        );

    [Fact]
    public void A_closed_polyline_sweeps_a_mitred_frame()
    {
        TriangleMesh mesh = AssertSolid(
            2 * (36 - 16),
            "#1=IFCFIXEDREFERENCESWEPTAREASOLID(#2,$,#10,$,$,#903);"
                + Plank
                + Polyline(10, "0.,0.,0.", "4.,0.,0.", "4.,4.,0.", "0.,4.,0.", "0.,0.,0."),
            1e-12
        );

        AssertBounds(new(-1, -1, 0), new(5, 5, 2), mesh.Vertices);
    }

    [Fact]
    public void A_reference_along_the_end_of_the_directrix_is_carried_there() =>
        AssertSolid(
            2 * 6 * Math.PI / 2,
            "#1=IFCFIXEDREFERENCESWEPTAREASOLID(#2,$,#5,IFCPARAMETERVALUE(0.),IFCPARAMETERVALUE(90.),#901);"
                + "#5=IFCCIRCLE(#904,5.);"
                + Plank
        );

    [Fact]
    public void A_reference_along_the_whole_directrix_is_refused() =>
        Assert.Throws<GeometryException>(() =>
            Mesh(
                "#1=IFCFIXEDREFERENCESWEPTAREASOLID(#2,$,#10,$,$,#901);" + Plank + Polyline(10, "0.,0.,0.", "10.,0.,0.")
            )
        );

    [Fact]
    public void On_a_cylinder_the_profiles_X_axis_points_outwards()
    {
        TriangleMesh mesh = AssertSolid(
            2 * 6 * Math.Tau,
            "#1=IFCSURFACECURVESWEPTAREASOLID(#2,$,#5,$,$,#6);#5=IFCCIRCLE(#904,5.);#6=IFCCYLINDRICALSURFACE(#904,5.);"
                + Plank
        );

        AssertBounds(new(-7, -7, -1), new(7, 7, 0), mesh.Vertices, 0.002);
    }

    [Theory]
    [InlineData("0.,0.,-2.", "$", "0.,0.,1.", 6)]
    [InlineData("0.,0.,-2.", "$", "0.,0.,-1.", 4)]
    [InlineData("0.,0.,-0.3048", "$", "0.,0.,-1.", 5.5)]
    [InlineData("0.,0.,0.", "#8", "0.,0.,-1.", 6)]
    public void An_extruded_reference_surface_is_read_as_it_was_meant(
        string location,
        string axis,
        string direction,
        double radiusOfCentroid
    ) =>
        AssertSolid(
            2 * radiusOfCentroid * Math.PI / 2,
            $"""
            #1=IFCSURFACECURVESWEPTAREASOLID(#2,$,#10,$,$,#5);#5=IFCSURFACEOFLINEAREXTRUSION(#6,#7,#8,1.);
            #6=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#10);
            #7=IFCAXIS2PLACEMENT3D(#9,{axis},$);#8=IFCDIRECTION(({direction}));#9=IFCCARTESIANPOINT(({location}));
            #10=IFCTRIMMEDCURVE(#11,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(90.)),.T.,.PARAMETER.);
            #11=IFCCIRCLE(#907,5.);
            """ + Plank,
            context: ExportedBy("Autodesk Revit 2020")
        );

    [Fact]
    public void On_a_folded_surface_each_leg_takes_its_own_normal() =>
        AssertSolid(
            (6 * 6) - (4 * 4),
            "#1=IFCSURFACECURVESWEPTAREASOLID(#2,$,#10,$,$,#6);#6=IFCSURFACEOFLINEAREXTRUSION(#7,$,#903,1.);"
                + "#7=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#10);"
                + Plank
                + Polyline(10, "0.,0.", "4.,0.", "4.,4."),
            1e-9
        );
}
