namespace IfcCodegen.Cli.Diagrams;

/// <summary>A rectangle in pixels, with y pointing down.</summary>
internal readonly record struct Box(int Left, int Top, int Width, int Height)
{
    public int Right => Left + Width;

    public int Bottom => Top + Height;

    public int CentreX => Left + (Width / 2);

    public int CentreY => Top + (Height / 2);
}
