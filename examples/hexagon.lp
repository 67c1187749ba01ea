\ A hexagon, whose circuit diameter is less than its edge diameter.
Maximize
 x + y
Subject To
 below: x - y <= 1
 above: x - y >= -2
Bounds
 x <= 3
 y <= 3
End
