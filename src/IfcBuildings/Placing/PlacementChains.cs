using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>
/// A frame, and the placement that it is relative to. Without one it is in the project's coordinates.
/// </summary>
internal readonly record struct AnchoredFrame(Frame Frame, IfcObjectPlacement? Anchor);

/// <summary>Multiplies out chains of placements, each link once however many chains share it.</summary>
/// <param name="isAnchor">Whether a chain ends at a placement, which then is not multiplied in.</param>
internal sealed class PlacementChains(Func<IfcObjectPlacement, bool> isAnchor)
{
    private readonly Dictionary<IfcObjectPlacement, AnchoredFrame> _known = [];

    /// <summary>One link. Null for a placement along a curve or on curved axes, and for a broken one.</summary>
    public static AnchoredFrame? LinkOf(IfcObjectPlacement placement) => placement.Read(ReadLink);

    /// <summary>A link that cannot be worked out is an anchor too, and so is the one that closes a cycle.</summary>
    public AnchoredFrame Resolve(IfcObjectPlacement? placement)
    {
        var chain = new Stack<(IfcObjectPlacement Placement, Frame Frame)>();
        var result = new AnchoredFrame(Frame.Identity, null);
        IfcObjectPlacement? current = placement;
        while (current is not null)
        {
            if (_known.TryGetValue(current, out result))
            {
                break;
            }

            result = new AnchoredFrame(Frame.Identity, current);
            _known[current] = result;
            if (isAnchor(current) || LinkOf(current) is not { } link)
            {
                break;
            }

            chain.Push((current, link.Frame));
            current = link.Anchor;
            result = new AnchoredFrame(Frame.Identity, null);
        }

        foreach ((IfcObjectPlacement inner, Frame frame) in chain)
        {
            result = result with { Frame = result.Frame * frame };
            _known[inner] = result;
        }

        return result;
    }

    private static AnchoredFrame? ReadLink(IfcObjectPlacement placement) =>
        placement switch
        {
            IfcLocalPlacement local when Frame.Of(local.RelativePlacement) is { } frame => new AnchoredFrame(
                frame,
                local.PlacementRelTo
            ),
            IfcGridPlacement onGrid when GridFrames.Of(onGrid) is { } frame => new AnchoredFrame(
                frame,
                GridFrames.ParentOf(onGrid)
            ),
            _ => null,
        };
}
