using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;
using static IfcCodegen.Geometry.Tests.Curves.CurveFile;

namespace IfcCodegen.Geometry.Tests.Curves;

public sealed class PlacementTests
{
    [Fact]
    public void A_long_chain_of_turns_and_steps_walks_round_a_square()
    {
        string chain = string.Concat(
            Enumerable.Range(1001, 5001).Select(id => $"#{id}=IFCLOCALPLACEMENT(#{id - 1},#12);")
        );
        using var file = new CurveFile(
            "#10=IFCCARTESIANPOINT((1.,0.,1.));#11=IFCDIRECTION((0.,2.,5.));"
                + "#12=IFCAXIS2PLACEMENT3D(#10,$,#11);#1000=IFCLOCALPLACEMENT($,#12);"
                + chain
        );

        Transform3d placement = file[6001].GetTransform();

        Near(new(1, 1, 5002), placement.Origin);
        Near(-Vector3d.UnitX, placement.AxisX);
    }

    [Theory]
    [InlineData("$", false)]
    [InlineData("#3000", true)]
    [InlineData("#1", true)]
    public void Every_placement_of_a_chain_is_followed_once_even_if_the_chain_is_broken(string root, bool isBroken)
    {
        const int Links = 2000;
        const int MaxStepsPerLink = 100;
        IEnumerable<int> ids = Enumerable.Range(1001, Links);
        string chain = string.Concat(ids.Select(id => $"#{id}=IFCLOCALPLACEMENT(#{id - 1},#2);"));
        using var file = new CurveFile($"#1000=IFCLOCALPLACEMENT({root},#2);{chain}");
        ShapeContext context = file.NewContext();

        foreach (int id in ids)
        {
            Exception? failure = Record.Exception(() => PlacementReader.Read((IfcObjectPlacement)file[id], context));
            Assert.Equal(isBroken, failure is not null);
        }

        Assert.InRange(context.Work.Steps, Links, Links * MaxStepsPerLink);
    }

    [Fact]
    public void A_note_on_a_shared_placement_reaches_everything_that_is_placed_on_it()
    {
        using var file = new CurveFile(
            """
            #10=IFCAXIS2PLACEMENT3D(#1,#3,#3);#11=IFCLOCALPLACEMENT($,#10);#12=IFCLOCALPLACEMENT(#11,#2);
            #13=IFCLOCALPLACEMENT(#12,#2);#14=IFCLOCALPLACEMENT(#12,#2);
            """
        );
        var cache = new PlacementCache();

        foreach (int id in new[] { 13, 14 })
        {
            ShapeContext context = file.NewContext();
            cache.Read((IfcObjectPlacement)file[id], context);
            Assert.Equal(10, Assert.Single(context.Notes).Instance.InstanceId);
        }
    }

    [Theory]
    [InlineData("#11", "#11", "$", 40)]
    [InlineData("#12", "#11", "$", 40)]
    [InlineData("#11", "#13", "$", 41)]
    [InlineData("#11", "#11", "#25", 0)]
    [InlineData("#4", "#11", "$", 0)]
    public void A_linear_placement_that_names_no_other_is_relative_to_its_alignment(
        string axis,
        string basis,
        string relativeTo,
        double y
    )
    {
        using var file = new CurveFile(
            $"""
            #10=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#4);
            #11=IFCCOMPOSITECURVE((#10),.F.);#12=IFCGRADIENTCURVE((#10),.F.,#11,$);
            #13=IFCOFFSETCURVEBYDISTANCES(#11,(#14),$);
            #14=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(0.),1.,$,$,#11);
            #20=IFCCARTESIANPOINT((0.,40.));#21=IFCAXIS2PLACEMENT2D(#20,$);#22=IFCLOCALPLACEMENT($,#21);
            #23=IFCSHAPEREPRESENTATION($,'Axis',$,({axis}));#24=IFCPRODUCTDEFINITIONSHAPE($,$,(#23));
            #25=IFCLOCALPLACEMENT($,#2);#26=IFCALIGNMENT('0Case00000000000000002',$,$,$,$,$,#999,$);
            #27=IFCALIGNMENT('0Case00000000000000003',$,$,$,$,#22,#24,$);
            #30=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(6.),$,$,$,{basis});#31=IFCAXIS2PLACEMENTLINEAR(#30,$,$);
            #32=IFCLINEARPLACEMENT({relativeTo},#31,$);
            """
        );

        Near(new(6, y, 0), file[32].GetTransform().Origin);
    }

    [Fact]
    public void An_axis_along_X_takes_Y_as_its_reference()
    {
        using var file = new CurveFile("#10=IFCAXIS2PLACEMENT3D(#1,#3,$);");

        Assert.Equal(new Transform3d(Vector3d.UnitY, Vector3d.UnitZ, Vector3d.UnitX, default), file[10].GetTransform());
    }

    [Theory]
    [InlineData("3D($,$,#1,2.,$)", 2, 4, 6)]
    [InlineData("3D(#10,#11,#1,$,$)", -1, 2, 3)]
    [InlineData("3D(#11,#3,#1,$,$)", 2, 1, 3)]
    [InlineData("3DNONUNIFORM($,$,#1,2.,$,$,5.)", 2, 4, 15)]
    [InlineData("2D(#11,$,#1,2.)", -4, 2, 3)]
    [InlineData("2D($,#10,#1,$)", -2, 1, 3)]
    [InlineData("2DNONUNIFORM(#10,#11,#1,$,3.)", -1, 6, 3)]
    public void Operators_scale_turn_and_mirror(string rest, double x, double y, double z)
    {
        using var file = new CurveFile(
            $"#10=IFCDIRECTION((-1.,0.));#11=IFCDIRECTION((0.,1.));#12=IFCCARTESIANTRANSFORMATIONOPERATOR{rest};"
        );

        Near(
            new(x, y, z),
            PlacementReader.Read((IfcCartesianTransformationOperator)file[12], file.NewContext()).Apply(new(1, 2, 3))
        );
    }

    [Theory]
    [InlineData("IFC4", "#30,$")]
    [InlineData("IFC4X3_ADD2", "#22,#30,$")]
    public void A_grid_placement_lies_where_the_offset_axes_cross(string release, string attributes)
    {
        using var file = new CurveFile(
            $"""
            #10=IFCCARTESIANPOINT((0.,20.));#11=IFCPOLYLINE((#1,#10));#12=IFCGRIDAXIS('A',#11,.F.);
            #13=IFCCIRCLE(#2,6.);
            #14=IFCTRIMMEDCURVE(#13,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(3.)),.T.,.PARAMETER.);
            #15=IFCGRIDAXIS('1',#14,.T.);
            #20=IFCCARTESIANPOINT((100.,0.,0.));#21=IFCAXIS2PLACEMENT3D(#20,$,$);#22=IFCLOCALPLACEMENT($,#21);
            #23=IFCGRID('0Case00000000000000002',$,$,$,$,#22,$,(#12),(#15),$,$);
            #30=IFCVIRTUALGRIDINTERSECTION((#12,#15),(3.,1.,7.));#31=IFCGRIDPLACEMENT({attributes});
            """,
            release: release
        );

        Transform3d placement = file[31].GetTransform();

        Near(new(103, 4, 7), placement.Origin);
        Near(-Vector3d.UnitY, placement.AxisX);
    }

    [Theory]
    [InlineData("0.001", 1)]
    [InlineData("1000.", 1)]
    [InlineData("$", 1)]
    [InlineData("0.0009996", 0.9996)]
    public void The_map_conversion_leads_from_metres_to_metres(string scale, double trueScale)
    {
        using var file = new CurveFile(
            $"""
            #10=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#2,$);#11=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
            #12=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,#11);
            #13=IFCMAPCONVERSION(#10,#12,458657.3,5438232.25,113.7,3.,4.,{scale});
            """,
            Millimetres
        );

        Near(
            new Vector3d(458657.3, 5438232.25, 113.7) + (new Vector3d(3, 4, 1) * trueScale),
            file.Model.GetMapConversion()!.Value.Apply(new(5, 0, 1)),
            1e-8
        );
    }

    [Fact]
    public void A_model_may_have_no_map_conversion()
    {
        using var file = new CurveFile("");

        Assert.Null(file.Model.GetMapConversion());
    }
}
