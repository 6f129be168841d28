using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

[Embedded]
internal static class BinaryWriterMembers
{
    private const int BitsPerGroup = 7;
    private const uint MoreFollows = 1 << BitsPerGroup;

    /// <summary>Unsigned LEB128. The writer's own method of this name is protected here.</summary>
    public static void Write7BitEncodedInt(this BinaryWriter writer, int value)
    {
        uint rest = (uint)value;
        while (rest >= MoreFollows)
        {
            writer.Write((byte)(rest | MoreFollows));
            rest >>= BitsPerGroup;
        }

        writer.Write((byte)rest);
    }
}
