package org.topbench.instances.formats;

import java.util.List;
import org.topbench.instances.text.Column;

/** The columns of a table of places, and the headings that they are known by. */
final class PlaceColumns {
  static final Column NAME =
      Column.optional(
          "name",
          "place",
          "place_name",
          "customer",
          "customer_name",
          "location",
          "site",
          "stop",
          "label",
          "title",
          "poi",
          "id",
          "customer_id",
          "place_id",
          "node",
          "node_id",
          "city",
          "address");
  static final Column X =
      Column.optional("x", "x_coord", "x_coordinate", "coord_x", "pos_x", "easting").measured();
  static final Column Y =
      Column.optional("y", "y_coord", "y_coordinate", "coord_y", "pos_y", "northing").measured();
  static final Column LATITUDE = Column.optional("latitude", "lat", "lat_deg");
  static final Column LONGITUDE = Column.optional("longitude", "lon", "lng", "long", "lon_deg");
  static final Column REWARD =
      Column.optional(
          "reward", "score", "profit", "prize", "value", "points", "rewards", "revenue", "benefit");
  static final Column SERVICE =
      Column.optional(
              "service_time",
              "service",
              "service_duration",
              "visit_time",
              "visit_duration",
              "duration",
              "dwell_time",
              "stop_time",
              "stay",
              "time_needed",
              "time_required",
              "time_spent",
              "time_on_site",
              "visit_length",
              "length_of_stay",
              "stay_time",
              "dwell")
          .measured();
  static final Column WINDOW =
      Column.optional(
          "time_window",
          "tw_start",
          "tw_end",
          "tw_early",
          "tw_late",
          "window_start",
          "window_end",
          "earliest",
          "latest",
          "time_window_start",
          "time_window_end",
          "ready_time",
          "due_time",
          "opening_time",
          "closing_time",
          "open",
          "close",
          "opens",
          "closes");
  static final Column DEPOT =
      Column.optional("depot", "is_depot", "is_source", "type", "kind", "role");

  static final List<Column> ALL =
      List.of(NAME, X, Y, LATITUDE, LONGITUDE, REWARD, SERVICE, WINDOW, DEPOT);

  /** Two of these in one row make it a header. */
  static final List<Column> TELLING = List.of(NAME, X, Y, LATITUDE, LONGITUDE, REWARD);

  private PlaceColumns() {}
}
