using IfcCodegen.Core;
using static IfcCodegen.Buildings.Tests.SampleBuilding;

namespace IfcCodegen.Buildings.Tests.Restructuring;

public class CopyTests
{
    public static TheoryData<string> Each => AllReleases;

    [Theory]
    [MemberData(nameof(Each))]
    public void An_extract_has_the_elements_with_what_belongs_to_them_and_nothing_else(string release)
    {
        using StepModel model = Furnished.Open(release);

        using StepModel extract = model.Extract([model.At(NorthWall), model.At(Furnished.Wall)]);

        int[] present = [Furnished.Project, 21, Ground, Upper, Doorway, Furnished.Opening, WallType, Group];
        Assert.All(present, id => Assert.True(extract.Has(id)));
        Assert.All([SouthWall, Door, Hall, Furnished.Window, BeamType], id => Assert.False(extract.Has(id)));
        Assert.Equal(1, extract.CountOf(nameof(IfcStyledItem)));
        Assert.Equal(1, extract.CountOf(nameof(IfcPresentationLayerAssignment)));
        Assert.Empty(model.Compare(extract).Changed.Lines());
        Assert.Empty(extract.Moved(model.Extents()));
        Assert.Equal(("", 0), (extract.Errors(), extract.CountUnused()));
    }

    [Theory]
    [InlineData("extract")]
    [InlineData("merge")]
    [InlineData("compare")]
    public void A_source_that_is_cut_short_is_a_problem(string job)
    {
        using StepModel whole = Furnished.Open("IFC4");
        using StepModel cut = whole.With("END-ISO-10303-21;", "");

        switch (job)
        {
            case "extract":
                cut.Extract([cut.At(NorthWall)]).Dispose();
                break;
            case "merge":
                whole.Merge(cut);
                break;
            default:
                whole.Compare(cut);
                break;
        }

        Assert.Contains("cut short", Assert.Single(cut.GetQueryProblems()).Message, StringComparison.Ordinal);
        Assert.Empty(whole.GetQueryProblems());
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void An_element_stays_in_place_without_the_one_that_it_was_relative_to(string release)
    {
        using StepModel model = Furnished.Open(release).With("(#230,#270,", "(#230,#232,#270,");

        using StepModel extract = model.Extract([model.At(Furnished.Window), model.At(Furnished.Column)]);

        Assert.False(extract.Has(Furnished.Wall));
        Assert.True(extract.Has(Furnished.Grid));
        Assert.Equal(2, extract.Extents().Count);
        Assert.Empty(extract.Moved(model.Extents()));
        Assert.Equal("", extract.Errors());
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void Extracts_of_one_model_merge_back_into_it(string release)
    {
        using StepModel model = Furnished.Open(release);
        model.Purge();
        using StepModel merged = model.Extract([model.At(NorthWall), model.At(Stair)]);
        using StepModel rest = model.Extract([
            model.At(SouthWall),
            model.At(EastWall),
            model.At(Door),
            model.At(Upper),
        ]);

        CopyResult result = merged.Merge(rest);

        Assert.Empty(result.NewGlobalIds);
        Assert.True(model.Compare(merged).IsEmpty);
        string[] shared =
        [
            "IfcProject",
            "IfcMaterial",
            "IfcApplication",
            "IfcRepresentationContext",
            "IfcClassification",
        ];
        Assert.Equal(shared.Select(model.CountOf), shared.Select(merged.CountOf));
        Assert.Equal("", merged.Errors());
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void Elements_and_unlike_types_whose_GlobalIds_collide_get_new_ones(string release)
    {
        using StepModel target = Furnished.Open(release);
        using StepModel source = target.With("'EI30'", "'EI90'").With("IFCLABEL('OLD')", "IFCLABEL('GONE')");
        int elements = target.CountOf(nameof(IfcElement));

        CopyResult result = target.Merge(source);

        StepEntity wall = result.CopyOf(source.At(NorthWall))!;
        Assert.Equal(result.NewGlobalIds[GlobalIdOf(NorthWall)], wall.GlobalId());
        Assert.Equal("EI90", wall.GetProperty("Pset_WallCommon", "FireRating")!.Value);
        Assert.Equal("EI30", target.ValueOf(NorthWall, "Pset_WallCommon", "FireRating"));
        Assert.Equal(target.At(Ground), wall.GetStorey<StepEntity>());
        Assert.Equal(2 * elements, target.CountOf(nameof(IfcElement)));
        Assert.Equal("", target.Errors());
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void A_storey_at_another_height_is_shared_and_what_comes_does_not_move(string release)
    {
        using StepModel source = Furnished.Open(release);
        using StepModel target = Open(release).With("200.,3000.", "200.,4500.");

        CopyResult result = target.CopyElements([source.At(Furnished.Wall)]);

        Assert.Equal(target.At(Upper), result.CopyOf(source.At(Furnished.Wall))!.GetStorey<StepEntity>());
        Assert.Null(result.CopyOf(source.At(Furnished.Pipe)));
        Assert.Empty(target.Moved(source.Extents()));
        Assert.Equal("", target.Errors());
    }

    [Fact]
    public void An_element_along_an_alignment_stays_in_place_when_it_is_extracted_or_the_alignment_goes()
    {
        using StepModel model = Furnished
            .Open(
                "IFC4X3_ADD2",
                """
                #400=IFCPOLYLINE((#6,#38));
                #401=IFCSHAPEREPRESENTATION(#8,'Axis','Curve3D',(#400));
                #402=IFCPRODUCTDEFINITIONSHAPE($,$,(#401));
                #403=IFCLOCALPLACEMENT(#31,#202);
                #404=IFCALIGNMENT(@,'Axis',$,$,#403,#402);
                #405=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(600.),$,$,$,#400);
                #406=IFCAXIS2PLACEMENTLINEAR(#405);
                #407=IFCLINEARPLACEMENT($,#406);
                """
            )
            .With("'Pipe',$,$,#261", "'Pipe',$,$,#407");
        Dictionary<string, Checks.Extent> before = model.Extents();

        using StepModel extract = model.Extract([model.At(Furnished.Pipe)]);
        model.RemoveElements([model.At(404)]);

        Assert.Single(extract.Extents());
        Assert.Empty(extract.Moved(before));
        Assert.Empty(model.Moved(before));
        Assert.Equal(("", ""), (extract.Errors(), model.Errors()));
    }

    [Fact]
    public void A_shared_place_gains_the_property_sets_that_it_lacks()
    {
        using StepModel target = Open("IFC4", "#200=IFCRELDEFINESBYPROPERTIES(@,$,$,(#22),#73);");
        using StepModel source = Open(
            "IFC4",
            "#200=IFCRELDEFINESBYPROPERTIES(@,$,$,(#22),#65);\n#201=IFCRELDEFINESBYPROPERTIES(@,$,$,(#22),#91);"
        );

        target.Merge(source);

        Assert.Equal(false, target.ValueOf(Ground, "Pset_WallCommon", "IsExternal"));
        Assert.Equal(14000.0, target.ValueOf(Ground, "BaseQuantities", "Length"));
        Assert.Equal("", target.Errors());
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void A_duplicate_has_its_own_opening_and_geometry_and_shares_the_rest(string release)
    {
        using StepModel model = Furnished.Open(release);
        Dictionary<string, Checks.Extent> before = model.Extents();

        IfcWall turned = model.Duplicate(model.Get<IfcWall>(Furnished.Wall));
        StepEntity north = model.Duplicate(model.At(NorthWall));

        Assert.True(before[GlobalIdOf(Furnished.Wall)].IsNear(model.Extents()[turned.GlobalId()]));
        Assert.NotEqual(model.At(Furnished.Opening), Assert.Single(turned.GetOpenings<StepEntity>()));
        Assert.Empty(turned.GetFillings<StepEntity>());
        Assert.Equal((2, 1), (model.CountOf(nameof(IfcStyledItem)), model.CountOf(nameof(IfcSurfaceStyle))));
        Assert.Equal(2, model.At(Furnished.Layer).GetValue("AssignedItems").Count);
        Assert.Equal(model.At(WallType), north.GetTypeObject<StepEntity>());
        Assert.Equal(model.At(Ground), north.GetStorey<StepEntity>());
        Assert.Equal(model.At(NorthWall).GetAllProperties().Count, north.GetAllProperties().Count);
        Assert.Equal("", model.Errors());

        ((IfcExtrudedAreaSolid)turned.Representation!.Representations[0].Items[0]).Depth = 100;
        Assert.Empty(model.Moved(before));
    }

    [Fact]
    public void Broken_records_cost_only_themselves_and_are_reported()
    {
        using StepModel model = Open("IFC4")
            .With("(250.),#12);", "(250.),#12,(;")
            .With("(#40),#112)", "(#40),#999)")
            .With("'North',$", "'North',#998");

        using StepModel extract = model.Extract([model.At(NorthWall)]);

        IEnumerable<StepEntity> reported = model.GetQueryProblems().Select(problem => problem.Instance);
        Assert.Equal([NorthWall, 71, 114], reported.Ids().Order().Distinct());
        Assert.Equal(false, extract.Twin(NorthWall).GetProperty("Pset_WallCommon", "IsExternal")!.Value);
        Assert.Equal("", extract.Errors());
    }

    [Fact]
    public void Records_that_do_not_fit_the_schema_come_as_they_are()
    {
        using StepModel model = Open("IFC4")
            .With("#71=IFCPROPERTYSINGLEVALUE", "#71=IFCNOSUCHPROPERTY")
            .With("'North',$", "'North',7");

        using StepModel extract = model.Extract([model.At(NorthWall)]);

        Assert.Equal(model.BrokenRules().Order(), extract.BrokenRules().Order());
        Assert.Equal(7, extract.Twin(NorthWall).GetValue("Description").AsInteger());
    }

    [Fact]
    public void An_exporter_that_only_the_header_names_is_named_by_an_application()
    {
        using StepModel source = Open("IFC4");
        using StepModel target = Open("IFC4");
        source.Header.OriginatingSystem = "Bonsai 0.8";

        target.CopyElements([source.At(Door)]);
        target.CopyElements([source.At(Stair)]);

        IEnumerable<IfcApplication> applications = target.View(CoreSchema.Instance).All<IfcApplication>();
        Assert.Equal(["App", "Bonsai 0.8"], applications.Select(application => application.ApplicationFullName.Value));
        Assert.Equal("", target.Errors());
    }

    [Fact]
    public void Another_release_or_the_model_itself_is_refused()
    {
        using StepModel target = Open("IFC4");
        using StepModel source = Open("IFC2X3");
        byte[] before = target.Bytes();

        string message = Assert.Throws<ArgumentException>(() => target.Merge(source)).Message;
        Assert.Throws<ArgumentException>(() => target.CopyElements([source.At(Door)]));
        Assert.Throws<ArgumentException>(() => target.CopyElements([target.At(Door)]));
        Assert.Throws<ArgumentException>(() => target.Duplicate(target.At(WallType)));

        Assert.StartsWith("A model of IFC2X3 cannot be copied into one of IFC4.", message, StringComparison.Ordinal);
        Assert.Equal(before, target.Bytes());
    }
}
