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
  static final Column OPEN =
      Column.optional(
              "open",
              "opens",
              "opening_time",
              "opens_at",
              "open_time",
              "open_from",
              "tw_start",
              "tw_early",
              "tw_open",
              "window_start",
              "window_open",
              "time_window_start",
              "earliest",
              "earliest_start",
              "earliest_time",
              "earliest_arrival",
              "ready_time",
              "ready",
              "available_from",
              "time_from",
              "not_before",
              "start_time",
              "from")
          .measured();
  static final Column CLOSE =
      Column.optional(
              "close",
              "closes",
              "closing_time",
              "closes_at",
              "close_time",
              "open_until",
              "tw_end",
              "tw_late",
              "tw_close",
              "window_end",
              "window_close",
              "time_window_end",
              "latest",
              "latest_start",
              "latest_time",
              "latest_arrival",
              "due_time",
              "due_date",
              "due",
              "deadline",
              "available_until",
              "time_to",
              "not_after",
              "end_time",
              "until",
              "till",
              "to")
          .measured();
  static final Column WINDOW =
      Column.optional(
              "time_window",
              "window",
              "opening_hours",
              "opening_times",
              "business_hours",
              "operating_hours",
              "visiting_hours",
              "tw")
          .measured();
  static final Column MANDATORY =
      Column.optional(
          "mandatory",
          "required",
          "must_visit",
          "is_mandatory",
          "is_required",
          "compulsory",
          "obligatory",
          "must_see",
          "must");
  static final Column DEMAND =
      Column.optional("demand", "load", "delivery", "quantity", "qty", "weight").measured();
  static final Column DEPOT =
      Column.optional("depot", "is_depot", "is_source", "type", "kind", "role");

  static final List<Column> ALL =
      List.of(
          NAME, X, Y, LATITUDE, LONGITUDE, REWARD, SERVICE, OPEN, CLOSE, WINDOW, MANDATORY, DEMAND,
          DEPOT);

  /** Two of these in one row make it a header. */
  static final List<Column> TELLING = List.of(NAME, X, Y, LATITUDE, LONGITUDE, REWARD);

  private PlaceColumns() {}
}
