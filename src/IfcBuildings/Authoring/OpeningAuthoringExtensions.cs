using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>
/// Cuts rectangular openings through a straight wall of any release. In metres, <c>along</c> is the distance from the
/// origin of the wall, which is its start, to the opening's near side, and <c>sill</c> its height above that origin. An
/// opening that leaves its wall throws an <see cref="ArgumentException"/> and changes nothing.
/// </summary>
public static class OpeningAuthoringExtensions
{
    /// <summary>In metres. An opening passes both faces of its wall by this, so that no viewer leaves a skin.</summary>
    private const double Overshoot = 0.05;

    /// <summary>In metres: the thickness of a door or window, unless its wall is thinner.</summary>
    private const double PanelThickness = 0.05;

    /// <summary>Adds an empty IfcOpeningElement.</summary>
    public static T AddOpening<T>(
        this StepEntity wall,
        string name,
        double along,
        double width,
        double height,
        double sill
    )
        where T : class
    {
        using var edit = AuthoringEdit.On(wall);
        return edit.Finish<T>(Cut(edit, wall, name, new Aperture(along, sill, width, height)).Opening);
    }

    /// <summary>Adds an IfcDoor, a plain panel in the middle of the wall, with its opening.</summary>
    public static T AddDoor<T>(
        this StepEntity wall,
        string name,
        double along,
        double width,
        double height,
        double sill = 0
    )
        where T : class => Fill<T>(wall, nameof(IfcDoor), name, new Aperture(along, sill, width, height));

    /// <summary>Adds an IfcWindow, a plain panel in the middle of the wall, with its opening.</summary>
    public static T AddWindow<T>(
        this StepEntity wall,
        string name,
        double along,
        double width,
        double height,
        double sill
    )
        where T : class => Fill<T>(wall, nameof(IfcWindow), name, new Aperture(along, sill, width, height));

    private static T Fill<T>(StepEntity wall, string entityName, string name, Aperture aperture)
        where T : class
    {
        using var edit = AuthoringEdit.On(wall);
        (IfcOpeningElement opening, double wallThickness) = Cut(edit, wall, name, aperture);
        IfcSpatialStructureElement place = wall.GetContainer<IfcSpatialStructureElement>()
            ?? throw new ArgumentException($"{wall} lies on no storey, so '{name}' would lie on none.", nameof(wall));

        double thickness = Math.Min(PanelThickness, wallThickness);
        double setback = Overshoot + ((wallThickness - thickness) / 2);
        Frame frame = Frame.Identity with { Origin = new Triple(0, setback, 0) };
        var filling = edit.AddProduct<IfcElement>(entityName, name, opening, frame);
        edit.SetBody(filling, edit.Shapes.Box(aperture.Width, thickness, aperture.Height));
        StepEntity own = filling.InView(edit.Edit.Release);
        own.SetValue("OverallWidth", edit.Shapes.Length(aperture.Width));
        own.SetValue("OverallHeight", edit.Shapes.Length(aperture.Height));
        edit.Edit.AddRooted(
            new IfcRelFillsElement
            {
                GlobalId = edit.Edit.Core.NewGlobalId(),
                RelatingOpeningElement = opening,
                RelatedBuildingElement = filling,
            },
            filling
        );
        filling.AssignStorey(place);
        return edit.Finish<T>(filling);
    }

    private static (IfcOpeningElement Opening, double WallThickness) Cut(
        AuthoringEdit edit,
        StepEntity wall,
        string name,
        Aperture aperture
    )
    {
        var host = AuthoringEdit.Expect<IfcWall>(wall, "wall");
        var extent = WallExtent.Of(host, edit.Shapes.MetresPerUnit);
        RefuseIfOutside(aperture, extent, $"'{name}' does not fit in {wall}");

        double thickness = extent.Max.Y - extent.Min.Y;
        var corner = new Triple(aperture.Along, extent.Min.Y - Overshoot, aperture.Sill);
        Frame frame = Frame.Identity with { Origin = corner };
        var opening = edit.AddProduct<IfcOpeningElement>(nameof(IfcOpeningElement), name, host, frame);
        edit.SetBody(opening, edit.Shapes.Box(aperture.Width, thickness + (2 * Overshoot), aperture.Height));
        edit.Edit.AddRooted(
            new IfcRelVoidsElement
            {
                GlobalId = edit.Edit.Core.NewGlobalId(),
                RelatingBuildingElement = host,
                RelatedOpeningElement = opening,
            },
            opening
        );
        return (opening, thickness);
    }

    private static void RefuseIfOutside(Aperture aperture, WallExtent extent, string subject)
    {
        (double along, double sill, double width, double height) = aperture;
        Require.Number(along);
        Require.Number(sill);
        Require.Size(width);
        Require.Size(height);
        RefuseIfBeyond($"{subject}: its length", (along, along + width), (extent.Min.X, extent.Max.X), nameof(along));
        RefuseIfBeyond($"{subject}: its height", (sill, sill + height), (extent.Min.Z, extent.Max.Z), nameof(sill));
    }

    private static void RefuseIfBeyond(
        string subject,
        (double From, double To) opening,
        (double From, double To) wall,
        string parameter
    )
    {
        if (opening.From < wall.From - Require.MinSize || opening.To > wall.To + Require.MinSize)
        {
            string wanted = FormattableString.Invariant($"{opening.From:0.####} to {opening.To:0.####} m");
            throw Require.Refusal(
                $"{subject} runs from {wall.From:0.####} to {wall.To:0.####} m, and the opening from {wanted}.",
                parameter
            );
        }
    }

    private readonly record struct Aperture(double Along, double Sill, double Width, double Height);
}
