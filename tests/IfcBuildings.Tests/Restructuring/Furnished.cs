namespace IfcCodegen.Buildings.Tests.Restructuring;

/// <summary>
/// The sample building with shapes on its upper storey: a turned wall with a window in an opening, a pipe along a line
/// and an arc, and a column on a grid.
/// </summary>
internal static class Furnished
{
    public const int Project = 20;
    public const int Wall = 230;
    public const int Opening = 231;
    public const int Window = 232;
    public const int Pipe = 270;
    public const int Grid = 300;
    public const int Column = 301;
    public const int Body = 212;
    public const int Style = 241;
    public const int Layer = 245;

    /// <summary>The window is in no storey itself, and its placement is relative to the opening's.</summary>
    private const string Records = """
        #200=IFCCARTESIANPOINT((500.,700.,0.));
        #201=IFCDIRECTION((0.,1.,0.));
        #202=IFCAXIS2PLACEMENT3D(#200,#34,#201);
        #203=IFCLOCALPLACEMENT(#31,#202);
        #204=IFCLOCALPLACEMENT(#203,#37);
        #205=IFCLOCALPLACEMENT(#204,#202);
        #206=IFCCARTESIANPOINT((0.,0.));
        #207=IFCAXIS2PLACEMENT2D(#206);
        #210=IFCRECTANGLEPROFILEDEF(.AREA.,$,#207,14000.,6000.);
        #211=IFCRECTANGLEPROFILEDEF(.AREA.,$,#207,900.,400.);
        #212=IFCEXTRUDEDAREASOLID(#210,#7,#34,2900.);
        #213=IFCEXTRUDEDAREASOLID(#211,#7,#34,1200.);
        #214=IFCSHAPEREPRESENTATION(#8,'Body','SweptSolid',(#212));
        #215=IFCSHAPEREPRESENTATION(#8,'Body','SweptSolid',(#213));
        #216=IFCSHAPEREPRESENTATION(#8,'Body','SweptSolid',(#213));
        #217=IFCPRODUCTDEFINITIONSHAPE($,$,(#214));
        #218=IFCPRODUCTDEFINITIONSHAPE($,$,(#215));
        #219=IFCPRODUCTDEFINITIONSHAPE($,$,(#216));
        #230=IFCWALL(@,'Turned',$,$,#203,#217);
        #231=IFCOPENINGELEMENT(@,'Hole',$,$,#204,#218);
        #232=IFCWINDOW(@,'Window',$,$,#205,#219);
        #233=IFCRELVOIDSELEMENT(@,$,$,#230,#231);
        #234=IFCRELFILLSELEMENT(@,$,$,#231,#232);
        #235=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,$,(#230,#270,#300,#301),#23);
        #239=IFCCOLOURRGB($,1.,0.,0.);
        #240=IFCSURFACESTYLESHADING(#239);
        #241=IFCSURFACESTYLE('Red',.BOTH.,(#240));
        #245=IFCPRESENTATIONLAYERASSIGNMENT('Walls',$,(#214));
        #250=IFCCARTESIANPOINT((1000.,-2000.,0.));
        #251=IFCCARTESIANPOINT((1000.,0.,0.));
        #252=IFCPOLYLINE((#250,#251));
        #253=IFCCIRCLE(#7,1000.);
        #254=IFCTRIMMEDCURVE(#253,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(1.5)),.T.,.PARAMETER.);
        #255=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#252);
        #256=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#254);
        #257=IFCCOMPOSITECURVE((#255,#256),.F.);
        #258=IFCSWEPTDISKSOLID(#257,50.,$,0.5,2.2);
        #259=IFCSHAPEREPRESENTATION(#8,'Body','AdvancedSweptSolid',(#258));
        #260=IFCPRODUCTDEFINITIONSHAPE($,$,(#259));
        #261=IFCLOCALPLACEMENT(#31,#7);
        #270=IFCMEMBER(@,'Pipe',$,$,#261,#260);
        #280=IFCCARTESIANPOINT((4000.,0.));
        #281=IFCCARTESIANPOINT((3000.,5000.));
        #282=IFCCARTESIANPOINT((9000.,3000.));
        #283=IFCPOLYLINE((#206,#282));
        #284=IFCPOLYLINE((#280,#281));
        #285=IFCGRIDAXIS('A',#283,.F.);
        #286=IFCGRIDAXIS('1',#284,.T.);
        #287=IFCVIRTUALGRIDINTERSECTION((#285,#286),(100.,200.,300.));
        #289=IFCLOCALPLACEMENT(#31,#202);
        #290=IFCSHAPEREPRESENTATION(#8,'Body','SweptSolid',(#213));
        #291=IFCPRODUCTDEFINITIONSHAPE($,$,(#290));
        #300=IFCGRID(@,'Grid',$,$,#289,$,(#285),(#286));
        #301=IFCCOLUMN(@,'Column',$,$,#288,#291);
        """;

    private const string BeforeIfc4x3 = """
        #242=IFCPRESENTATIONSTYLEASSIGNMENT((#241));
        #243=IFCSTYLEDITEM(#212,(#242));
        #288=IFCGRIDPLACEMENT(#287);
        """;

    private const string InIfc4x3 = """
        #243=IFCSTYLEDITEM(#212,(#241));
        #288=IFCGRIDPLACEMENT(#289,#287);
        """;

    public static StepModel Open(string release, string more = "") =>
        SampleBuilding.Open(release, $"{Records}\n{(release == "IFC4X3_ADD2" ? InIfc4x3 : BeforeIfc4x3)}\n{more}");

    /// <summary>The model read anew, with some of its text replaced.</summary>
    public static StepModel With(this StepModel model, string old, string replacement)
    {
        string text = System.Text.Encoding.UTF8.GetString(model.Bytes());
        Assert.Contains(old, text, StringComparison.Ordinal);
        byte[] bytes = System.Text.Encoding.UTF8.GetBytes(text.Replace(old, replacement, StringComparison.Ordinal));
        return StepModel.Open(bytes, model.Schema);
    }

    /// <summary>The instance of any model that has the GlobalId of one of the sample's.</summary>
    public static StepEntity Twin(this StepModel model, long id) =>
        model.GetByGlobalId<StepEntity>(SampleBuilding.GlobalIdOf(id));

    public static bool Has(this StepModel model, long id) =>
        model.FindByGlobalId(SampleBuilding.GlobalIdOf(id)) is not null;
}
