namespace IfcCodegen.Storage;

/// <summary>
/// How an attribute is read in the records of one layout. The default says that the entity lacks it. A layout has one
/// for each attribute of the whole schema, so it is kept to two bytes.
/// </summary>
internal readonly struct AttributeAccess
{
    // Above zero: the position plus one. Below zero: the complement of the index.
    private readonly short _code;

    private AttributeAccess(int code) => _code = (short)code;

    public bool IsAbsent => _code == 0;

    /// <summary>Whether the value is simply the one at <see cref="Position"/> in the record.</summary>
    public bool IsDirect => _code > 0;

    /// <summary>For direct access, the position in the record.</summary>
    public int Position => _code - 1;

    /// <summary>For indirect access, the index in <see cref="RecordLayout.Attributes"/>.</summary>
    public int Index => ~_code;

    public static AttributeAccess Direct(int position) => new(position + 1);

    /// <summary>
    /// For an attribute that is derived or inverse, that the release lacks, or whose bounds are computed.
    /// </summary>
    public static AttributeAccess Indirect(int index) => new(~index);
}
