using IfcCodegen.Geometry.Surfaces.Meshing;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Words what the meshing of surfaces, which knows no instances, has made of a face.</summary>
internal static class FaceNotes
{
    public static void Note(this ShapeContext context, StepEntity face, FaceMend mend)
    {
        switch (mend)
        {
            case FaceMend.SliverDropped:
                context.NoteRepair(face, "It has no width, and is dropped.");
                break;
            case FaceMend.SenseOverruled:
                context.NoteRepair(face, "Its loops run against the way that it is said to face, and are followed.");
                break;
            case FaceMend.SideGuessed:
                context.NoteGuess(face, "Nothing tells on which side of its loops it lies, so the smaller is taken.");
                break;
        }
    }
}
