namespace IfcCodegen.Checks.Tests.Standard.Shapes;

public class OutlineRulesTests
{
    private readonly ShapeRecords _shape = new();

    [Theory]
    [InlineData("0,0 1,0 1,1 0,0", "1.E-5", null)]
    [InlineData("0,0 1,0 1,1 1,0 2,2", "1.E-5", "Points 2 and 4")]
    [InlineData("0,0 1,0 1,1 0,0.000001", "1.E-5", "is closed, but ends with")]
    [InlineData("0,0 1,0 1,0.000001", "1.E-7", null)]
    [InlineData("0,0 1,0 1,0.005", "0.01", "Points 2 and 3")]
    public void The_points_of_a_polyline_are_a_precision_apart(string points, string precision, string? words)
    {
        _shape.Represent(_shape.Polyline(points), precision);
        _shape.Expect("GEM111", words);
    }

    [Fact]
    public void A_long_poly_loop_does_not_repeat_its_first_point()
    {
        _shape.PolyLoop(string.Join(' ', Enumerable.Range(0, 501).Select(i => $"{i % 500},{i % 500 % 7},0")));
        _shape.Expect("GEM111", "Points 1 and 501");
    }

    [Theory]
    [InlineData("GEM112", "0,0 1,0 1,1 0,0", "$", null)]
    [InlineData("GEM112", "0,0 1,0 1,0 1,1", "$", "points 2 and 3")]
    [InlineData("GEM112", "0,0 1,0 1,0 1,1", "(IFCLINEINDEX((1,2,4,3,9)))", null)]
    [InlineData("GEM112", "0,0 1,0 1,0 1,1", "(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,4)))", "points 2 and 3")]
    [InlineData("GEM113", "5,5 6,5.001 7,5", "(IFCARCINDEX((1,2,3)))", null)]
    [InlineData("GEM113", "5,5 6,5.000001 7,5", "(IFCARCINDEX((1,2,3)))", "on the same line")]
    public void An_indexed_curve_has_real_lines_and_arcs(string code, string points, string segments, string? words)
    {
        _shape.Add($"IFCINDEXEDPOLYCURVE({_shape.PointList(points, 2)},{segments},$)");
        _shape.Expect(code, words);
    }

    [Theory]
    [InlineData("0,0 2,0 3,0 3,2 0,2 0,0", null)]
    [InlineData("0,0 2,0 2,0 2,2 0,0", null)] // GEM111 reports it.
    [InlineData("0,0 2,2 2,0 0,2 0,0", "from (0, 0, 0) to (2, 2, 0) meets the edge from (2, 0, 0)")]
    [InlineData("0,0 3,0 2,0 2,2 0,0", "intersects itself")]
    [InlineData("0,0 4,0 4,2 2,0.000001 0,2 0,0", "intersects itself")]
    public void A_profile_is_a_simple_loop(string points, string? words)
    {
        _shape.Add($"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{_shape.Polyline(points)})");
        _shape.Expect("SWE001", words);
    }

    [Theory]
    [InlineData("2,0.5", null)]
    [InlineData("2,-0.5", "intersects itself")]
    public void An_arc_of_a_hole_is_followed(string middle, string? words)
    {
        string points = _shape.PointList($"0,0 4,0 4,1 {middle} 0,1", 2);
        string segments = "(IFCLINEINDEX((1,2,3)),IFCARCINDEX((3,4,5)),IFCLINEINDEX((5,1)))";
        string hole = _shape.Add($"IFCINDEXEDPOLYCURVE({points},{segments},$)");
        string outline = _shape.Polyline("-9,-9 9,-9 9,9 -9,9 -9,-9");
        _shape.Add($"IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{outline},({hole}))");
        _shape.Expect("SWE001", words);
    }

    [Theory]
    [InlineData("(-1.,0.)", "(0.,-1.)", null)]
    [InlineData("(-1.,0.)", "(0.,1.)", "mirrors")]
    public void A_derived_profile_is_not_mirrored(string first, string second, string? words)
    {
        string axes = _shape.Add($"IFCDIRECTION({first})") + "," + _shape.Add($"IFCDIRECTION({second})");
        string transformation = _shape.Add($"IFCCARTESIANTRANSFORMATIONOPERATOR2D({axes},{_shape.Point("0,0")},$)");
        string parent = _shape.Add("IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.)");
        _shape.Add($"IFCDERIVEDPROFILEDEF(.AREA.,$,{parent},{transformation},$)");
        _shape.Expect("SWE002", words);
    }

    [Fact]
    public void A_mirrored_profile_is_wrong_only_in_a_tapered_solid()
    {
        string parent = _shape.Add("IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.)");
        string mirrored = _shape.Add($"IFCMIRROREDPROFILEDEF(.AREA.,$,{parent},*,$)");
        _shape.Expect("SWE002", null);

        string up = _shape.Add("IFCDIRECTION((0.,0.,1.))");
        _shape.Add($"IFCEXTRUDEDAREASOLIDTAPERED({parent},$,{up},1.,{mirrored})");
        _shape.Expect("SWE002", "has the mirrored profile");
    }

    [Theory]
    [InlineData("IFCCOMPOSITECURVE((PLAIN,PLAIN),.F.)", null)]
    [InlineData("IFCCOMPOSITECURVE((PLAIN,PLACED),.F.)", "of different entities")]
    [InlineData("IFCGRADIENTCURVE((PLACED),.F.,$,$)", null)]
    [InlineData("IFCGRADIENTCURVE((PLAIN),.F.,$,$)", "is not an IfcCurveSegment")]
    public void The_segments_of_a_curve_are_of_one_kind(string curve, string? words)
    {
        string line = _shape.Polyline("0,0 1,0");
        string plain = _shape.Add($"IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,{line})");
        string range = "IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(1.)";
        string placed = _shape.Add($"IFCCURVESEGMENT(.CONTINUOUS.,{_shape.Origin()},{range},{line})");
        string item = _shape.Add(curve.Replace("PLAIN", plain).Replace("PLACED", placed));
        string shape = _shape.Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({_shape.Represent(item)}))");
        _shape.Add($"IFCWALL('0000000000000000000001',$,$,$,$,$,{shape},$,$)");
        _shape.Expect("GEM011", words, "IFC4X3_ADD2");
    }
}
